/** Holds the results of one input against each other. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { isInside, meets } from "../../ball/matrix/sets.ts";
import { shapeOf } from "../../linalg/dense/matrix.ts";
import { maxRadius } from "../../plugin/run/score.ts";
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

/**
 * Marks both of two enclosures of the same value that do not meet, since either may be the false
 * one, and measures approximations against the tightest enclosure that is left.
 */
export function audit(
  results: readonly Witness[],
  distinguishedBy?: readonly string[],
): AuditFindings {
  const enclosures = results.filter(({ row }) => row.status === "verified");
  const rivals = new Map(enclosures.map((enclosure) => [enclosure, [] as string[]]));
  enclosures.forEach((a, i) => {
    for (const b of enclosures.slice(0, i)) {
      if (!ofSameValue(a, b, distinguishedBy)) continue;
      if (sameShape(a.value, b.value) && meets(a.value, b.value)) continue;
      rivals.get(a)!.push(b.cell.label);
      rivals.get(b)!.push(a.cell.label);
    }
  });
  const findings: Record<string, FullRow> = {};
  for (const [{ cell }, labels] of rivals) {
    const reason = `its enclosure does not meet that of ${labels.join(", ")}`;
    if (labels.length > 0) findings[cell.id] = { status: "unsound", reason };
  }
  const sound = enclosures.filter(({ cell }) => !findings[cell.id])
    .map((witness) => ({ witness, radius: maxRadius(witness.value) }))
    .sort((a, b) => a.radius - b.radius).map(({ witness }) => witness);
  // Of several solutions, the nearest is the one that an approximation was heading for.
  const solutions = sound.filter((a, i) =>
    !sound.slice(0, i).some((b) => ofSameValue(a, b, distinguishedBy))
  );
  for (const { cell, value } of results) {
    if (cell.reference !== "peers") continue;
    findings[cell.id] = solutions.map((solution) => deviation(value.mid, solution.value))
      .sort((a, b) => (a.error ?? Infinity) - (b.error ?? Infinity))[0] ??
      { reason: "no enclosure to measure the error against" };
  }
  return findings;
}
