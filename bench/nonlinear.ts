/** Time and peak memory of `auto` on boundary-value. Each size runs in a process of its own. */
import process from "node:process";
import { resolveParams } from "../core/plugin/define/params.ts";
import { seededRandom } from "../core/plugin/run/random.ts";
import { prepareInput, runMethod } from "../core/plugin/run/solve.ts";
import { toMarkdown } from "../core/report/table/table.ts";
import auto from "../plugins/nonlinear/auto.ts";
import boundaryValue from "../plugins/nonlinear/generators/boundary_value.ts";
import { measureInChild } from "./harness/child.ts";

const SIZES = [1000, 3000, 10_000, 30_000, 100_000];

interface Measure {
  /** Seconds to parse the equations and plan their derivatives. */
  readonly reading: number;
  /** Seconds from the rough start to the proof and its box of uniqueness. */
  readonly proof: number;
  readonly relativeRadius: number;
  readonly megabytes: number;
}

function measure(n: number): Measure {
  const params = resolveParams(boundaryValue.name, boundaryValue.params ?? {}, { n });
  const given = boundaryValue.generate(params, seededRandom(1)), begin = performance.now();
  const system = prepareInput(auto.problem, given), reading = (performance.now() - begin) / 1000;
  const { outcome, seconds } = runMethod(auto, system);
  if (outcome.status !== "verified") throw new Error(`No proof at n = ${n}`);
  const { value } = outcome;
  return {
    reading,
    proof: seconds,
    relativeRadius: value.radii().reduce(
      (x, r, i) => Math.max(x, r / Math.abs(value.mid.re[i])),
      0,
    ),
    megabytes: process.resourceUsage().maxRSS * 1024 / 1e6,
  };
}

/** Prints the table. "Growth" is the p of time ∝ nᵖ, for the proof, from the size before. */
export default async function (): Promise<void> {
  const measures: Measure[] = [];
  for (const n of SIZES) measures.push(await measureInChild(import.meta.url, [n]));
  const growth = (i: number): number =>
    Math.log(measures[i].proof / measures[i - 1].proof) / Math.log(SIZES[i] / SIZES[i - 1]);
  console.log(toMarkdown({
    keys: 0,
    header: ["n", "reading (s)", "proof (s)", "growth", "peak memory (MB)", "relative radius"],
    lines: measures.map(({ reading, proof, megabytes, relativeRadius }, i) => [
      String(SIZES[i]),
      reading.toFixed(2),
      proof.toFixed(2),
      i > 0 ? growth(i).toFixed(2) : "",
      megabytes.toFixed(0),
      relativeRadius.toExponential(1),
    ]),
  }));
}

if (import.meta.main) console.log(JSON.stringify(measure(Number(Deno.args[0] ?? SIZES.at(-1)))));
