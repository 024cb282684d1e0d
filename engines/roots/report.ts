/** What a search found, as a result. */
import { fromBalls, fromBlocks } from "../../core/ball/matrix/mod.ts";
import { type Ball, ball, intervalMiddle } from "../../core/ball/scalar/mod.ts";
import {
  type Enclosure,
  type Goal,
  interrupted,
  lacking,
  verified,
} from "../../core/plugin/mod.ts";
import { counted } from "../systems/mod.ts";
import { type Box, type BoxedSystem, radiusOf } from "./box.ts";
import { narrowed } from "./more_digits.ts";
import { meet } from "./prune/ranges.ts";
import type { Findings } from "./search.ts";

/** The order of rows: by their first entries, then by their second, and so on. */
function lexicographic(a: readonly Ball[], b: readonly Ball[]): number {
  return a.map((x, i) => x.mid - b[i].mid).find((difference) => difference !== 0) ?? 0;
}

function reasons(system: BoxedSystem, { roots, undecided, pending, boxes }: Findings): string[] {
  const notes: string[] = [], unclear = roots.filter(({ position }) => position === "unclear");
  const hasParameters = system.parameters.length > 0;
  if (pending.length > 0) {
    notes.push(
      boxes < system.budget
        ? `The search was interrupted after ${boxes} boxes.`
        : `The budget of ${boxes} boxes is spent: raise --max-boxes, or search a smaller box.`,
    );
  }
  if (undecided.merged([]).length > 0) {
    notes.push(
      "Some boxes were given up, as no test proves or excludes a root in them. They may hold a multiple " +
        "root, a continuum of roots, a near miss, a pole, a kink, the edge of a domain, or values beyond the range of doubles" +
        `${hasParameters ? "; or the parameters may be so wide that roots meet" : ""}.`,
    );
  }
  if (unclear.length > 0) {
    const where = hasParameters ? "may cross the boundary" : "may lie just outside";
    notes.push(
      `Undecided, though proved to exist: ${
        counted(unclear.length, "root")
      } that ${where}. Widen the box.`,
    );
  }
  return notes;
}

/** The roots that lie in the box, narrowed to the goal if there is one, and boxes that hold any others. */
export function report(system: BoxedSystem, findings: Findings, goal?: Goal): Enclosure {
  const { roots, undecided, pending, boxes: iterations } = findings, n = system.names.length;
  const rows = roots.filter(({ position }) => position === "inside")
    .sort((a, b) => lexicographic(a.sides, b.sides))
    .map((root) => narrowed(system, root, interrupted() ? undefined : goal));
  const value = rows.length > 0 ? fromBlocks(rows.map((row) => [row.value])) : fromBalls(0, n, []);
  const limits = new Set(rows.flatMap(({ notes }) => notes ?? []));
  if (goal && system.parameters.length > 0 && rows.some((row) => lacking(row, goal) > 0)) {
    limits.add("The digits are limited by the width of the parameters.");
  }
  const atBoundary = roots.filter(({ position }) => position === "unclear")
    .map(({ box }): Box => box.map((side, i) => meet(side, system.box[i]) ?? side));
  const open = undecided.merged([...pending, ...atBoundary])
    .map((box) => box.map((side) => ball(intervalMiddle(side), radiusOf(side)))).sort(
      lexicographic,
    );
  const notes = [...reasons(system, findings), ...limits];
  const details = { iterations, notes: notes.length > 0 ? notes : undefined };
  if (open.length === 0) return verified(value, ["complete"], details);
  return verified(value, [], { ...details, undecided: fromBalls(open.length, n, open.flat()) });
}
