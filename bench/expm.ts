/** The eleven exponentials of Frommer and Hashemi against SciPy and FLINT, with a chart. */
import { join } from "node:path";
import { ROOT, spliceTables } from "../tools/pages.ts";
import { chartOf } from "./harness/chart.ts";
import { BACKEND_TITLES, type Case, compare, printResults } from "./harness/compare.ts";
import { generated } from "./harness/inputs.ts";
import { figure, printTable, ratio } from "./harness/print.ts";
import { BACKENDS, settings } from "./harness/settings.ts";

// deno-fmt-ignore
const INPUTS = [
  "helmert", "forsythe", "lesp", "random-diagonalizable", "triw", "rotated-blocks", "ris",
  "orthog-sine", "random-symmetric", "prolate", "poisson",
];

const CASES: Case[] = INPUTS.map((label) => ({
  label,
  problem: "expm",
  // The order of poisson is a square.
  input: generated(label, { n: label === "poisson" ? 625 : 600 }),
  peers: {
    SciPy: { expression: "linalg.expm(A)" },
    FLINT: { setup: "M = balls(A)", expression: "M.exp()", slow: true },
  },
}));

type Timed = { readonly seconds: number } | undefined;

function geometricMean(runs: readonly Timed[]): Timed {
  if (!runs.every(Boolean)) return undefined;
  const sum = runs.reduce((sum, run) => sum + Math.log(run!.seconds), 0);
  return { seconds: Math.exp(sum / runs.length) };
}

/** Prints the tables. With `--write`, redraws the chart and rewrites the README's figures. */
export default async function (): Promise<void> {
  const results = await compare(CASES);
  if (results.length === 0) return;
  const runs = {
    FLINT: results.map(({ peers }) => peers.FLINT),
    wasm: results.map(({ wasm }) => wasm!),
    blas: results.map(({ blas }) => blas!),
    SciPy: results.map(({ peers }) => peers.SciPy),
  };
  const [flint, wasm, blas, scipy] = Object.values(runs).map(geometricMean);
  printTable(
    ["geometric mean", "seconds", "in SciPy's time", "faster than FLINT", "least mean digits"],
    BACKENDS.map((name) => {
      const mean = { wasm, blas }[name]!;
      const digits = Math.min(...runs[name].map(({ meanDigits }) => meanDigits)).toFixed(1);
      return [
        BACKEND_TITLES[name],
        figure(mean.seconds),
        ratio(mean, scipy),
        ratio(flint, mean),
        digits,
      ];
    }),
  );
  console.log();
  printResults(results);
  if (!settings.write) return;
  const svg = chartOf("exp(A) at n = 600: verimat in a fresh process, its peers warm", INPUTS, {
    "FLINT, 53 bits": runs.FLINT,
    "verimat, WebAssembly": runs.wasm,
    "verimat, BLAS": runs.blas,
    "SciPy, no proof": runs.SciPy,
  });
  await Deno.writeTextFile(join(ROOT, "docs/performance.svg"), svg);
  const digits = Math.min(...[...runs.wasm, ...runs.blas].map(({ digits }) => digits));
  await spliceTables({
    "bench-headline": `On ${navigator.hardwareConcurrency} cores, a fresh process proves eleven ` +
      `test exponentials of order 600 to ${Math.floor(10 * digits) / 10} digits or more. In the ` +
      `geometric mean it takes ${ratio(blas, scipy)} the time of a warm SciPy, which proves ` +
      `nothing, and is ${ratio(flint, blas)} as fast as FLINT's Arb. With no BLAS installed, the ` +
      `figures are ${ratio(wasm, scipy)} and ${ratio(flint, wasm)}.`,
  });
}
