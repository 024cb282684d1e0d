/** Holds the results of one input against each other. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { isInside } from "../../ball/matrix/sets.ts";
import { shapeOf } from "../../linalg/dense/matrix.ts";
import { formOf, type Output } from "../../plugin/define/outputs.ts";
import type { Problem } from "../../plugin/define/types.ts";
import { comparableExtras } from "../../plugin/run/declared.ts";
import { maxRadius } from "../../plugin/run/score.ts";
import { mayBeAmong, mayBeEqual } from "../../plugin/run/unordered.ts";
import type { Cell } from "../spec/plan.ts";
import { deviation } from "./accuracy.ts";
import type { FullRow, Row } from "./row.ts";
import type { AuditFindings } from "./store.ts";
import type { Value } from "./values.ts";

/** A cell's result. */
export interface Witness extends Value {
  readonly cell: Pick<Cell, "id" | "label" | "reference">;
  readonly row: Row;
}

function claimsOf({ row }: Witness): string[] {
  return row.claims?.split(" ") ?? [];
}

function sameShape(a: BallMatrix, b: BallMatrix): boolean {
  return shapeOf(a) === shapeOf(b);
}

/** Whether a's solution is proved to be the only one in a set that holds b's. */
function excludesOthers(a: Witness, b: Witness): boolean {
  if (!claimsOf(a).includes("unique")) return false;
  if (!a.region) return true;
  // A real region says nothing about complex solutions.
  if (!sameShape(a.region, b.value) || (b.value.isComplex && !a.region.isComplex)) return false;
  return isInside(b.value, a.region);
}

function ofSameValue(a: Witness, b: Witness, distinguishedBy?: readonly string[]): boolean {
  if (!distinguishedBy || excludesOthers(a, b) || excludesOthers(b, a)) return true;
  return distinguishedBy.some((claim) => [a, b].every((x) => claimsOf(x).includes(claim)));
}

/** Whether b, if it accounts for all members, may account for those in a's rows. */
function leavesRoomFor(b: Witness, a: Witness): boolean {
  if (!b.undecided && !claimsOf(b).includes("complete")) return true;
  return mayBeAmong(a.value, b.value, b.undecided);
}

/** What to call the output in which two proofs of one solution contradict each other, if any. */
function contradiction(a: Witness, b: Witness, outputs?: readonly Output[]): string | undefined {
  const form = formOf(outputs);
  const agree = form === "rows"
    ? leavesRoomFor(a, b) && leavesRoomFor(b, a)
    : outputs?.[0].unique === false || mayBeEqual(a.value, b.value, form);
  if (!agree) return "enclosure";
  return comparableExtras(outputs).find(({ name, form = "matrix" }) => {
    const [x, y] = [a.extras?.[name], b.extras?.[name]];
    return x && y && !mayBeEqual(x, y, form);
  })?.name;
}

/**
 * Marks both of two enclosures of the same value that do not meet, since either may be the false
 * one, and measures approximations against the tightest enclosure that is left.
 */
export function audit(
  results: readonly Witness[],
  { distinguishedBy, outputs }: Pick<Problem, "distinguishedBy" | "outputs"> = {},
): AuditFindings {
  const enclosures = results.filter(({ row }) => row.status === "verified");
  const rivals = new Map(enclosures.map((enclosure) => [enclosure, [] as string[]]));
  const disputed = new Map<Witness, Set<string>>();
  enclosures.forEach((a, i) => {
    for (const b of enclosures.slice(0, i)) {
      if (!ofSameValue(a, b, distinguishedBy)) continue;
      const output = contradiction(a, b, outputs);
      if (!output) continue;
      for (const [one, other] of [[b, a], [a, b]]) {
        rivals.get(one)!.push(other.cell.label);
        disputed.set(one, (disputed.get(one) ?? new Set<string>()).add(output));
      }
    }
  });
  const findings: Record<string, FullRow> = {};
  for (const [witness, names] of disputed) {
    const labels = rivals.get(witness)!.join(", ");
    const reason = `its ${[...names].join(" or ")} does not meet that of ${labels}`;
    findings[witness.cell.id] = { status: "unsound", reason };
  }
  const sound = enclosures.filter(({ cell }) => !findings[cell.id])
    .map((witness) => ({ witness, radius: maxRadius(witness.value) }))
    // A list that lacks members is no yardstick, however tight.
    .sort((a, b) => b.witness.value.rows - a.witness.value.rows || a.radius - b.radius).map((
      { witness },
    ) => witness);
  // Of several solutions, the nearest is the one that an approximation was heading for.
  const solutions = sound.filter((a, i) =>
    !sound.slice(0, i).some((b) => ofSameValue(a, b, distinguishedBy))
  );
  for (const { cell, value, row } of results) {
    if (cell.reference !== "peers" || row.status !== "approximate") continue;
    findings[cell.id] = solutions.map((solution) =>
      deviation(value.mid, solution.value, formOf(outputs))
    )
      .sort((a, b) => (a.error ?? Infinity) - (b.error ?? Infinity))[0] ??
      { reason: "no enclosure to measure the error against" };
  }
  return findings;
}
