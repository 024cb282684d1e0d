/** Time and peak memory of `auto` on dense random equations, each in a process of its own. */
import process from "node:process";
import { seededRandom } from "../core/plugin/run/random.ts";
import { normwiseDigits } from "../core/plugin/run/score.ts";
import { prepareInput, type Run, runMethod } from "../core/plugin/run/solve.ts";
import { toMarkdown } from "../core/report/table/table.ts";
import care from "../plugins/care/auto.ts";
import plugins from "../plugins/mod.ts";
import { Registry } from "../core/plugin/registry/registry.ts";
import lyapunov from "../plugins/lyapunov/auto.ts";
import qme from "../plugins/qme/auto.ts";
import sqrtm from "../plugins/sqrtm/auto.ts";
import sylvester from "../plugins/sylvester/auto.ts";
import { measureInChild } from "./child.ts";

const METHODS = [qme, sqrtm, care, sylvester, lyapunov];
const SIZES = [100, 200, 400, 1000];
/** A run at this order comes first, so that compilation is not timed. */
const WARM_UP = 80;

interface Measure {
  /** Null without a proof. */
  readonly digits: number | null;
  readonly seconds: number;
  readonly megabytes: number;
}

function measure(index: number, n: number): Measure {
  const method: Parameters<typeof runMethod>[0] = METHODS[index], { problem } = method;
  const family = new Registry(plugins).generator(`random-${problem.name}`);
  const runAt = (n: number): Run =>
    runMethod(
      method,
      prepareInput(problem, family.generate({ n, complex: false }, seededRandom(1))),
    );
  runAt(WARM_UP);
  const { outcome, seconds } = runAt(n);
  const digits = outcome.status === "verified" ? normwiseDigits(outcome.value) : null;
  return { digits, seconds, megabytes: process.resourceUsage().maxRSS * 1024 / 1e6 };
}

/** Prints the table. A growth is the p of cost ∝ nᵖ, from the size before. */
export default async function (): Promise<void> {
  const lines: string[][] = [];
  for (const [index, { problem }] of METHODS.entries()) {
    let before: Measure | undefined;
    for (const [k, n] of SIZES.entries()) {
      const now = await measureInChild<Measure>(import.meta.url, [index, n]);
      const growth = (cost: "seconds" | "megabytes"): string =>
        before ? (Math.log(now[cost] / before[cost]) / Math.log(n / SIZES[k - 1])).toFixed(2) : "";
      const time = [now.seconds.toFixed(2), growth("seconds")];
      const memory = [now.megabytes.toFixed(0), growth("megabytes")];
      lines.push([
        problem.name,
        String(n),
        now.digits?.toFixed(1) ?? "no proof",
        ...time,
        ...memory,
      ]);
      before = now;
    }
  }
  const costs = ["time (s)", "growth", "peak memory (MB)", "growth"];
  console.log(
    toMarkdown({ keys: 1, header: ["problem", "n", "normwise digits", ...costs], lines }),
  );
}

if (import.meta.main) {
  console.log(JSON.stringify(measure(Number(Deno.args[0]), Number(Deno.args[1]))));
}
