/** The verified characteristic polynomial against Arb's `arb_mat_charpoly`, at the same digits. */
import type { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { modulusAt } from "../core/linalg/dense/arithmetic.ts";
import type { Matrix } from "../core/linalg/dense/matrix.ts";
import { resolveParams } from "../core/plugin/define/params.ts";
import { Registry } from "../core/plugin/registry/registry.ts";
import { seededRandom } from "../core/plugin/run/random.ts";
import { runMethod } from "../core/plugin/run/solve.ts";
import auto from "../plugins/charpoly/auto.ts";
import exponential from "../plugins/expm/generators/mod.ts";
import thesis from "../plugins/charpoly/generators/mod.ts";
import { arbCharpoly, type ArbRun } from "./arb.ts";

const ORDER = 100, REPEATS = 3;
/** The tiny eigenvalues of `prolate` send it down the exact route, which integers take too. */
const INPUTS = ["random-normal", "random-symmetric", "wide-spectrum", "random-integer", "prolate"];
/** More digits than any inexact result of Arb's has. */
const EXACT = 1e9;

/** The fewest digits of a coefficient that does not underflow. */
function leastDigits(value: BallMatrix): number {
  const digits = value.radii().map((radius, k) => {
    const size = modulusAt(value.mid, k);
    return size < 1e-300 ? Infinity : Math.log10(size / radius);
  });
  return Math.min(...digits);
}

/** Arb at the least whole number of 64-bit words that gives these digits, found by bisection. */
function arbWith(a: Matrix, digits: number): ArbRun & { bits: number } {
  const suffices = (words: number): boolean => arbCharpoly(a, 64 * words).digits >= digits;
  let tooFew = 0, enough = 8;
  while (!suffices(enough)) [tooFew, enough] = [enough, 2 * enough];
  while (enough - tooFew > 1) {
    const words = (tooFew + enough) >> 1;
    if (suffices(words)) enough = words;
    else tooFew = words;
  }
  const bits = 64 * enough, runs = Array.from({ length: REPEATS }, () => arbCharpoly(a, bits));
  return { ...runs[0], bits, seconds: Math.min(...runs.map(({ seconds }) => seconds)) };
}

function compare(name: string, a: BallMatrix): string {
  const runs = Array.from({ length: REPEATS }, () => runMethod(auto, { a })), { outcome } = runs[0];
  if (outcome.status !== "verified") throw new Error(`Cannot time ${name}: it was not verified`);
  const seconds = Math.min(...runs.map((run) => run.seconds)), digits = leastDigits(outcome.value);
  const peer = arbWith(a.mid, outcome.exact ? EXACT : digits);
  const times = [runs[0].seconds, seconds, peer.seconds].map((x) => x.toPrecision(2));
  const shown = outcome.exact ? "exact" : digits.toFixed(1), ratio = peer.seconds / seconds;
  return `| ${[name, shown, ...times, peer.bits, ratio.toFixed(1)].join(" | ")} |`;
}

/** Prints the table. */
// deno-lint-ignore require-await -- all benchmarks have the same signature
export default async function (): Promise<void> {
  const registry = new Registry([...exponential, ...thesis]);
  console.log(
    `| input, n = ${ORDER} | digits of the worst coefficient | first run, s | best of ${REPEATS}, s ` +
      `| Arb, best of ${REPEATS}, s | Arb's bits | Arb / verimat |\n|${" --- |".repeat(7)}`,
  );
  for (const name of INPUTS) {
    const generator = registry.generator(name);
    const params = resolveParams(name, generator.params ?? {}, { n: ORDER });
    console.log(compare(name, generator.generate(params, seededRandom(1)).matrices.A));
  }
}
