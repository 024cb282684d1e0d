/** The eleven exponentials of Frommer and Hashemi against Arb and SciPy, with a chart. */
import { join } from "node:path";
import { logAxis } from "../core/report/chart/axis.ts";
import { toSvg } from "../core/report/chart/canvas.ts";
import { pictureOf } from "../core/report/chart/draw_figure.ts";
import { lookOf } from "../core/report/chart/looks.ts";
import generators from "../plugins/expm/generators/mod.ts";
import { arbExponential } from "./arb.ts";
import { generate, type Job, timeOurs, type Timing } from "./ours.ts";
import { timeScipy } from "./peers.ts";
import { figure, printTable } from "./print.ts";

const JOBS: Job[] = generators.flatMap((plugin) =>
  plugin.type === "generator"
    ? [{
      problem: "expm",
      generator: plugin.name,
      n: plugin.name === "poisson" ? 625 : 600,
      repeats: 3,
    }]
    : []
);

function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, x) => sum + Math.log(x), 0) / values.length);
}

function chart(seconds: Record<string, readonly number[]>): string {
  const categories = JOBS.map(({ generator }) => generator), entries = Object.entries(seconds);
  return toSvg(pictureOf({
    name: "performance",
    title: "exp(A) at n = 600",
    style: "scatter",
    series: entries.map(([label], i) => ({ label, ...lookOf(i) })),
    panels: [{
      title: "",
      x: { label: "input", log: false, categories },
      y: logAxis("time (s)", entries.flatMap(([, times]) => times)),
      traces: entries.map(([series, times]) => ({ series, points: times.map((t, i) => [i, t]) })),
    }],
  }));
}

/** Prints the tables, and with `--write` redraws docs/performance.svg. */
export default async function (): Promise<void> {
  const wasm: Timing[] = [], blas: Timing[] = [], scipy: number[] = [];
  const arb: ReturnType<typeof arbExponential>[] = [];
  // Input by input, so that a slow spell of the machine falls on all alike.
  for (const job of JOBS) {
    const given = generate(job);
    wasm.push(...await timeOurs([job], "wasm"));
    blas.push(...await timeOurs([job], "blas"));
    scipy.push(await timeScipy("expm", given));
    arb.push(arbExponential([given.matrices.A.mid], 53));
  }
  const timed = ({ seconds }: { seconds: number }, digits: number): string =>
    `${figure(seconds)} (${digits.toFixed(1)})`;
  printTable(
    ["input", "WebAssembly", "system BLAS", "mean digits", "Arb, 53 bits", "SciPy, no proof"],
    JOBS.map(({ generator }, i) => [
      generator,
      timed(wasm[i], wasm[i].normwise),
      timed(blas[i], blas[i].normwise),
      Math.min(wasm[i].digits, blas[i].digits).toFixed(1),
      timed(arb[i], arb[i].digits),
      figure(scipy[i]),
    ]),
  );
  const times = (runs: readonly { seconds: number }[]): number[] =>
    runs.map(({ seconds }) => seconds);
  const [arbMean, scipyMean] = [times(arb), scipy].map(geometricMean);
  const line = (name: string, seconds: number[]): string[] => {
    const mean = geometricMean(seconds);
    return [name, figure(mean), `${figure(arbMean / mean)}×`, `${figure(mean / scipyMean)}×`];
  };
  console.log();
  printTable(["geometric mean", "seconds", "faster than Arb", "SciPy's time"], [
    line("WebAssembly", times(wasm)),
    line("system BLAS", times(blas)),
    line("WebAssembly, first run of each input", wasm.map(({ first }) => first)),
    line("system BLAS, first run of each input", blas.map(({ first }) => first)),
  ]);
  if (!Deno.args.includes("--write")) return;
  const svg = chart({
    "Arb, 53 bits": times(arb),
    "verimat, WebAssembly": times(wasm),
    "verimat, system BLAS": times(blas),
    "SciPy, no proof": scipy,
  });
  await Deno.writeTextFile(join(import.meta.dirname!, "../docs/performance.svg"), svg);
}
