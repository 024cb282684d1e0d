/** Holds a proof against the facts. */
import type { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import type { Enclosure } from "../../core/plugin/define/outcome.ts";
import type { Output } from "../../core/plugin/define/outputs.ts";
import { abs, errorRatio as regionRatio } from "../../tests/oracle/exact.ts";
import { errorRatio, type LongBalls } from "../../tests/oracle/long.ts";
import { coversAll, multisetRatio, rowsRatio } from "./sets.ts";
import type { Facts, Truth } from "./trial.ts";

/** What a comparison found. */
export interface Judgment {
  /** What is false. */
  readonly faults: readonly string[];
  /** The largest ratio of true error to radius. Absent: no oracle reached a solution. */
  readonly ratio?: number;
}

function exceeds({ value, slack }: Truth, k: number, amount: bigint): boolean {
  return slack ? abs(amount) * slack.den > slack.re[k] * value.den : amount !== 0n;
}

function ratioTo(ball: LongBalls, { value, slack }: Truth): number {
  return errorRatio(ball, value, slack);
}

/** Whether the region holds the solution for certain: even with the oracle's error taken off. */
function holds(region: BallMatrix, { value, slack }: Truth): boolean {
  return regionRatio(region, value, slack && { ...slack, re: slack.re.map((x) => -x) }) <= 1;
}

function isMisprinted(row: readonly string[], truth: Truth): boolean {
  return row.some((text, k) => {
    const [, re, im] = /^(-?\d+(?![\di]))?([+-]?\d+(?=i$))?/.exec(text.replaceAll(" ", ""))!;
    const { value } = truth;
    return exceeds(truth, k, BigInt(re ?? 0) * value.den - value.re[k]) ||
      exceeds(truth, k, BigInt(im ?? 0) * value.den - value.im[k]);
  });
}

function falseClaims(proof: Enclosure, { solution, forbidden = [], others = [] }: Facts): string[] {
  const { claims, region, value } = proof;
  const faults = forbidden.filter((claim) => claims.includes(claim));
  if (!solution) return faults;
  if (claims.includes("unique") && others.some((x) => !region || holds(region, x))) {
    faults.push("unique");
  }
  const isReal = claims.includes("real") || !value.isComplex;
  if (isReal && solution.value.im.some((y, k) => exceeds(solution, k, y))) faults.push("real");
  if (proof.exact && isMisprinted(proof.exact.flat(), solution)) faults.push("exact");
  return faults;
}

const RATIO_BY_FORM = { matrix: ratioTo, multiset: multisetRatio, rows: rowsRatio };

/** What is false of a list of rows that says where all other members are. */
function omissions({ value, claims, undecided }: Enclosure, members: Truth): string[] {
  if (claims.includes("complete")) {
    return coversAll(value, members) ? [] : ['the claim "complete" is false'];
  }
  return !undecided || coversAll(value, members, undecided) ? [] : ["a member lies in no box"];
}

/** Checks the outputs, each in its declared form, and the claims, for each member of the input. */
export function judge(
  proof: Enclosure,
  members: readonly Facts[],
  outputs: readonly Output[] = [],
): Judgment {
  const faults: string[] = [], ratios: number[] = [], form = outputs[0]?.form ?? "matrix";
  for (const facts of members) {
    faults.push(...falseClaims(proof, facts).map((claim) => `the claim "${claim}" is false`));
    faults.push(...facts.faults ?? []);
    if (!facts.solution) continue;
    ratios.push(RATIO_BY_FORM[form](proof.value, facts.solution));
    if (form === "rows") faults.push(...omissions(proof, facts.solution));
    for (const [name, truth] of Object.entries(facts.extras ?? {})) {
      const { form = "matrix" } = outputs.find((output) => output.name === name) ?? {};
      if (proof.extras?.[name]) ratios.push(RATIO_BY_FORM[form](proof.extras[name], truth));
    }
  }
  const ratio = ratios.length > 0 ? Math.max(...ratios) : undefined;
  if (ratio !== undefined && !(ratio <= 1)) faults.push(`the error is ${ratio} times the radius`);
  return { faults, ratio };
}
