/** Which discs may meet, at any precision. */
import { logSizes, lowerModuli } from "../../core/ball/long/mod.ts";
import {
  type BallMatrix,
  mignitude,
  select,
  subtract,
  toDouble,
} from "../../core/ball/matrix/mod.ts";

/** The radii of a row in plain doubles, but NaN where a center has overflowed. */
function radiiOf(x: BallMatrix): Float64Array {
  const { re, im } = x.mid;
  return x.radii().map((radius, k) => radius + 0 * re[k] + (im ? 0 * im[k] : 0));
}

/** Pairs (i, j), among which are all for which disc i of the row x meets disc j of the row y. */
export function overlaps(x: BallMatrix, y: BallMatrix): [number, number][] {
  const [p, q] = [x, y].map(toDouble),
    r = radiiOf(p),
    s = radiiOf(q),
    near: [number, number][] = [];
  for (let i = 0; i < x.cols; i++) {
    for (let j = 0; j < y.cols; j++) {
      const across = Math.abs(p.mid.re[i] - q.mid.re[j]);
      const along = Math.abs((p.mid.im ? p.mid.im[i] : 0) - (q.mid.im ? q.mid.im[j] : 0));
      // The factor 2 outweighs the roundings of both sides.
      if (!(Math.max(across, along) > 2 * (r[i] + s[j]))) near.push([i, j]);
    }
  }
  const gaps = subtract(
    select(x, [0], near.map(([i]) => i)),
    select(y, [0], near.map(([, j]) => j)),
  );
  const logs = gaps.long ? logSizes(lowerModuli(gaps)).mid : mignitude(gaps).re.map(Math.log2);
  return near.filter((_, k) => !(logs[k] > -Infinity));
}
