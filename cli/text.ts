/** A result for a person to read. */
import { formatDown } from "../core/ball/decimal/decimal_print.ts";
import { isExact } from "../core/ball/long/precision.ts";
import type { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import type { Matrix } from "../core/linalg/dense/matrix.ts";
import { formOf, type OutputForm } from "../core/plugin/define/outputs.ts";
import type { Condition, Problem } from "../core/plugin/define/types.ts";
import type { Answer, Summary } from "../core/plugin/run/answer.ts";
import { clearance } from "../core/plugin/run/uniqueness.ts";
import {
  entryText,
  exactLines,
  heading,
  matrixLines,
  memberLines,
  MOST_ENTRIES,
  signAligned,
} from "./matrix_text.ts";
import { columns } from "./output.ts";

const VERDICTS = { verified: "Verified", approximate: "Approximate, not proved", failed: "Failed" };

/** A count of digits to one decimal, never more than there are. */
export function digitsText(digits: number): string {
  return (Math.floor(digits * 10) / 10).toFixed(1);
}

function conditionText({ value, kind, parts = {} }: Condition): string {
  const each = Object.entries(parts).map(([name, part]) => `, ${name} ${part.toPrecision(3)}`);
  return `${value.toPrecision(3)} (${kind}, in floating point)${each.join("")}`;
}

function regionText(value: BallMatrix, region: BallMatrix): string {
  const radius = clearance(value, region).reduce((a, b) => Math.min(a, b));
  if (!(radius > 0)) return "in the region that --json gives";
  const other = region.isComplex ? "other" : "other real";
  return `no ${other} solution is within ${formatDown(radius, 2)} of this one in every entry`;
}

function facts({ summary, outcome }: Answer): string[][] {
  const rows: string[][] = [];
  if (outcome.status === "failed") rows.push(["reason", outcome.reason]);
  if (outcome.status === "verified") {
    if (outcome.claims.length > 0) rows.push(["claims", outcome.claims.join(", ")]);
    const [normwise, mean] = [summary.normwise_digits!, summary.digits!].map(digitsText);
    const exact = outcome.exact || isExact(outcome.value);
    if (outcome.value.rows > 0) {
      rows.push([
        "digits",
        exact
          ? "all: the result is exact"
          : `${normwise} normwise${outcome.value.long ? "" : `, ${mean} mean`}`,
      ]);
    }
    if (outcome.region) rows.push(["unique", regionText(outcome.value, outcome.region)]);
  }
  if (summary.condition) rows.push(["condition", conditionText(summary.condition)]);
  rows.push(["method", methodText(summary)]);
  return [...rows, ...(summary.notes ?? []).map((note) => ["note", note])];
}

function methodText({ method, iterations, seconds, backend }: Summary): string {
  const steps = iterations === undefined
    ? ""
    : `, ${iterations} iteration${iterations === 1 ? "" : "s"}`;
  return `${method}${steps}, ${seconds.toFixed(3)} s on the ${backend} backend`;
}

function variableLines(names: readonly string[], x: Matrix | BallMatrix): string[] {
  const shown = names.slice(0, MOST_ENTRIES);
  const part = shown.length < names.length ? `first ${shown.length} of ${names.length}` : undefined;
  const rows = shown.map((name, at) => [name, signAligned(entryText(x, at))]);
  return [heading("Result", part), ...columns(rows)];
}

/** The entries of each cluster that has several, counted from 1. */
function clusterLines(clusters: readonly number[]): string[] {
  const groups = [...Map.groupBy(clusters.keys(), (at) => clusters[at]).values()]
    .filter((group) => group.length > 1);
  const rows = groups.slice(0, MOST_ENTRIES).map((group) => {
    const shown = group.slice(0, MOST_ENTRIES).map((at) => at + 1).join(", ");
    return [`${group.length} entries`, group.length > MOST_ENTRIES ? `${shown}, ...` : shown];
  });
  const part = rows.length < groups.length ? `first ${rows.length} of ${groups.length}` : undefined;
  return rows.length > 0 ? [heading("Clusters", part), ...columns(rows)] : [];
}

function values({ summary: { exact, variables }, outcome }: Answer, form: OutputForm): string[][] {
  if (outcome.status === "failed") return [];
  const main = form === "rows"
    ? memberLines("Result", outcome.value, variables)
    : exact
    ? exactLines("Result", exact, variables)
    : variables
    ? variableLines(variables, outcome.value)
    : matrixLines("Result", outcome.value);
  const proof = outcome.status === "verified" ? outcome : undefined;
  return [
    main,
    clusterLines(proof?.clusters ?? []),
    proof?.undecided?.rows ? memberLines("Undecided", proof.undecided, variables) : [],
    ...Object.entries<Matrix | BallMatrix>(outcome.extras ?? {})
      .map(([name, x]) => matrixLines(name, x)),
  ].filter((lines) => lines.length > 0);
}

/** The verdict, the facts about it, and the values. */
export function answerText(result: Answer, { name, equation, outputs }: Problem): string {
  const { outcome } = result, form = formOf(outputs);
  const partial = form === "rows" && outcome.status === "verified" &&
    !outcome.claims.includes("complete");
  const vague = result.summary.normwise_digits! < 1 && !result.summary.exact;
  const flaws = [partial && "the list is not proved complete", vague && "with no correct digit"];
  const caveat = partial || vague ? `, but ${flaws.filter(Boolean).join(", and ")}` : "";
  const verdict = `${VERDICTS[outcome.status]}${caveat}: ${name}, ${equation}`;
  return [[verdict, ...columns(facts(result))], ...values(result, form)]
    .map((lines) => lines.join("\n")).join("\n\n");
}
