/** A reducible pencil has the eigenvalues of its irreducible diagonal blocks. */
import {
  BallMatrix,
  components,
  fromBlocks,
  gather,
  magnitude,
  plusUp,
  select,
} from "../../core/ball/matrix/mod.ts";
import type { Precision } from "../../core/ball/product/mod.ts";
import { indices } from "../../core/linalg/dense/mod.ts";
import { Refinement } from "./refinement.ts";
import { atPrecision } from "./sizes.ts";
import type { Discs, Pencil } from "./spectrum.ts";

/** The blocks, and a row of the entries that are blocks by themselves. */
export interface Parts {
  readonly refinements: readonly Refinement[];
  readonly entries: BallMatrix;
}

/** The irreducible blocks, or with vectors the pencil as it is. */
export function partsOf(pencil: Pencil, withVectors: boolean): Parts {
  const { a, b, factor } = pencil,
    n = a.rows,
    found = withVectors
      ? []
      : components(b ? BallMatrix.exact(plusUp(magnitude(a), magnitude(b))) : a);
  const alone = b ? [] : found.filter(({ length }) => length === 1).flat();
  const entries = gather(a, { rows: 1, cols: alone.length }, (_, k) => alone[k] * (n + 1));
  if (found.length <= 1 && alone.length === 0) {
    return { refinements: [new Refinement(pencil, withVectors)], entries };
  }
  const refinements = found.filter(({ length }) => b || length > 1).map((part) =>
    new Refinement({
      ...pencil,
      a: select(a, part, part),
      b: b && select(b, part, part),
      factor: factor && select(factor, indices(factor.rows), part),
    }, false)
  );
  return { refinements, entries };
}

/** The discs of all parts; null if one has none. Vectors need the pencil whole. */
export function discsOf(
  { refinements, entries }: Parts,
  precision: Precision,
  withVectors: boolean,
): Discs | null {
  const all = refinements.map((refinement) => refinement.discs(withVectors));
  if (entries.cols > 0) {
    const values = atPrecision(entries, precision);
    all.push({ values, groups: Array.from({ length: values.cols }, (_, k) => [k]) });
  }
  if (!all.every((discs) => discs !== null)) return null;
  if (all.length === 1) return all[0];
  let count = 0;
  const groups = all.flatMap(({ values, groups }) => {
    const first = (count += values.cols) - values.cols;
    return groups.map((group) => group.map((i) => first + i));
  });
  return { values: fromBlocks([all.map(({ values }) => values)]), groups };
}
