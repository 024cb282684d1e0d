/** What the two methods that work on eigenvalues share. */
import { ballCos, ballExp, ballSin } from "../../../core/ball/elementary/mod.ts";
import {
  type BallMatrix,
  entry,
  fromBalls,
  imagPart,
  realPart,
} from "../../../core/ball/matrix/mod.ts";
import { ballMul } from "../../../core/ball/scalar/mod.ts";
import type { Enclosure } from "../../../core/plugin/mod.ts";
import { conclude } from "./squaring.ts";

/** The exponential of each entry of a column: e^(x+iy) = eˣ cos y + i eˣ sin y. */
export function expOfEntries(column: BallMatrix): BallMatrix {
  const n = column.rows, x = realPart(column);
  const moduli = Array.from({ length: n }, (_, i) => ballExp(entry(x, i, 0)));
  if (!column.isComplex) return fromBalls(n, 1, moduli);
  const y = imagPart(column);
  const [re, im] = [ballCos, ballSin].map((f) =>
    moduli.map((r, i) => ballMul(r, f(entry(y, i, 0))))
  );
  return fromBalls(n, 1, re, im);
}

/** The result for `x`, which holds exp(A) and may be complex although A, and so exp(A), is real. */
export function concludeInField(a: BallMatrix, x: BallMatrix): Enclosure {
  return conclude(a, a.isComplex ? x : realPart(x));
}
