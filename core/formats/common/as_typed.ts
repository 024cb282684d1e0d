/** Matrices whose decimals are kept as typed, to be enclosed later at whatever precision is needed. */
import type { Ratio } from "../../ball/decimal/decimal_exact.ts";
import type { Ratios } from "../../ball/long/long_matrix.ts";
import { widenBy } from "../../ball/long/measures.ts";
import { deferred, lengthen, rationalRecipe, ratioOfDoubles } from "../../ball/long/precision.ts";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { hadamard } from "../../ball/matrix/entrywise.ts";
import { add } from "../../ball/matrix/linear.ts";
import { fromBlocks, gather } from "../../ball/matrix/shape.ts";
import { fromRows } from "../../linalg/dense/matrix.ts";
import type { Entry, Formula } from "./entry.ts";
import type { Source } from "./source.ts";

/** The same input, with each decimal taken alone and exactly. */
export function asTyped(source: Source): Source {
  return { ...source, reading: { ...source.reading, "as-double": false, "as-typed": true } };
}

/** x, in which these entries, by row-major index, have these exact values. */
export function withExactEntries(
  x: BallMatrix,
  exact: ReadonlyMap<number, Entry["exact"]>,
): BallMatrix {
  const { rows, cols, mid } = x, rad = x.radii().map((r, at) => exact.has(at) ? 0 : r);
  const plane = (data: Float64Array, part: 0 | 1): Ratio[] =>
    Array.from(data, (value, at) => exact.get(at)?.[part] ?? ratioOfDoubles(value));
  const isPoint = rad.every((r) => r === 0),
    ratios = (): Ratios => {
      const radii = isPoint ? null : Array.from(rad, (r) => ratioOfDoubles(r));
      return { rows, cols, re: plane(mid.re, 0), im: mid.im && plane(mid.im, 1), rad: radii };
    };
  return BallMatrix.described(x, rationalRecipe(ratios, isPoint));
}

/** `withExactEntries`, where further entries are the values of these formulas. */
export function withFormulaEntries(
  x: BallMatrix,
  exact: ReadonlyMap<number, Entry["exact"]>,
  formulas: ReadonlyMap<number, Formula>,
): BallMatrix {
  const places = new Map([...formulas.keys()].map((at, k) => [at, k])), { cols } = x;
  const others = gather(x, x, (i, j) => places.has(i * cols + j) ? -1 : i * cols + j);
  const rest = withExactEntries(others, exact);
  return deferred(x, [rest], (precision) => {
    const values = fromBlocks([[...formulas.values()].map((formula) => formula(precision))]);
    return add(rest, gather(values, x, (i, j) => places.get(i * cols + j) ?? -1));
  });
}

/** `joined`, which encloses re + i·im in doubles, with what was typed of the parts. */
export function typedComplex(joined: BallMatrix, re: BallMatrix, im: BallMatrix): BallMatrix {
  if (!re.recipe && !im.recipe) return joined;
  return deferred(joined, [re, im], (precision) => {
    const i = BallMatrix.exact(fromRows([[0]], [[1]]));
    return add(re, hadamard(lengthen(im, precision), i));
  });
}

/** `joined`, which encloses mid ± radii in doubles, with what was typed of those. */
export function typedInterval(joined: BallMatrix, mid: BallMatrix, radii: BallMatrix): BallMatrix {
  if (!mid.recipe && !radii.recipe) return joined;
  const shared = radii.mid.re.length === 1;
  const isZero = radii.isPoint() && radii.mid.re.every((r) => r === 0);
  return isZero ? mid : deferred(joined, [joined], (precision) =>
    widenBy(
      lengthen(mid, precision),
      shared ? gather(radii, mid, () => 0) : radii,
    ));
}
