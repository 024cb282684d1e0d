/** The ball product on the kernel, by error-free splitting (docs/proofs.md, "Split products"). */
import { allocate } from "../kernel/allocate.ts";
import { multiplyInto } from "../linalg/arithmetic.ts";
import { type Matrix, zeros } from "../linalg/matrix.ts";
import { BallMatrix } from "./ball_matrix.ts";
import { ldexp, sumError } from "./binary64.ts";
import { modulusUp } from "./magnitude.ts";
import { FLOOR } from "./nonnegative.ts";
import { ETA, gamma, longSumUp, mulUp, sumUp } from "./rounding.ts";
import { slice } from "./slices.ts";

function nonnegative(shape: BallMatrix, value: (at: number) => number): Matrix | null {
  const result = zeros(shape.rows, shape.cols), { re } = result;
  let any = false;
  for (let at = 0; at < re.length; at++) {
    const x = value(at);
    if (x === 0) continue;
    any = true;
    re[at] = Math.max(FLOOR, sumUp(x));
  }
  return any ? result : null;
}

/** AB with `count` slices. With `upper`, entries below the diagonal mean nothing. */
export function splitProduct(
  a: BallMatrix,
  b: BallMatrix,
  { slices: count, upper = false }: { slices: number; upper?: boolean },
): BallMatrix {
  const left = slice(a, count, true), right = slice(b, count, false);
  const m = a.rows, n = b.cols, complex = a.isComplex || b.isComplex, last = count - 1;
  const products: Matrix[] = [], radius = zeros(m, n);
  const form = (x: Matrix | null, y: Matrix | null): void => {
    if (!x || !y) return;
    products.push(zeros(m, n, complex));
    multiplyInto(products.at(-1)!, [x, y], { upper });
  };
  for (let i = 0; i < last; i++) {
    for (let j = 0; i + j < last; j++) form(left.slices[i], right.slices[j]);
  }
  for (let i = 0; i < last; i++) form(left.slices[i], right.rests[last - i]);
  form(left.rests[last], right.rests[0]);

  const both = a.isComplex && b.isComplex;
  const terms = Math.min(left.filled, right.filled, a.cols) * (both ? 2 : 1);
  const g = mulUp(both ? 1.4143 : 1, gamma(terms + 3));
  const size = (x: Matrix | null | undefined, at: number): number => x ? modulusUp(x, at) : 0;
  const bound = (p: Matrix | null, q: Matrix | null): void => {
    if (p && q) multiplyInto(radius, [p, q], { upper, accumulate: true });
  };
  const q1 = nonnegative(b, (at) => right.rad[at] + (last ? g * size(right.rests[last], at) : 0));
  if (q1) {
    bound(nonnegative(a, (at) => Math.max(size(left.rests[0], at), size(left.slices[0], at))), q1);
  }
  const p2 = nonnegative(a, (at) => left.rad[at] + g * size(left.rests[last], at));
  if (p2) bound(p2, nonnegative(b, (at) => size(right.rests[0], at) + right.rad[at]));
  for (let i = 1; i < last; i++) {
    bound(
      nonnegative(a, (at) => g * size(left.slices[i], at)),
      nonnegative(b, (at) => size(right.rests[last - i], at)),
    );
  }

  const mid = zeros(m, n, complex), low = zeros(m, n, complex), rad = allocate(m * n);
  for (const part of complex ? ["re", "im"] as const : ["re"] as const) {
    const planes = products.map((x) => x[part]!), z = mid[part]!, zLow = low[part]!;
    for (let i = 0, at = 0; i < m; i++) {
      for (let j = 0; j < n; j++, at++) {
        let high = 0, tail = 0, lost = 0;
        for (let t = 0; t < planes.length; t++) {
          const x = planes[t][at],
            sum = high + x,
            carry = sumError(high, x, sum),
            next = tail + carry;
          lost += Math.abs(sumError(tail, carry, next));
          high = sum;
          tail = next;
        }
        const sum = high + tail,
          rest = sumError(high, tail, sum),
          e = -left.exponents[i] - right.exponents[j];
        const r = sumUp(
          lost + (part === "re" ? longSumUp(radius.re[at], (count + 1) * a.cols) : 0),
        );
        z[at] = ldexp(sum, e);
        zLow[at] = ldexp(rest, e);
        const tiny = (sum !== 0 && Math.abs(z[at]) < 1e-307) ||
          (rest !== 0 && Math.abs(zLow[at]) < 1e-307);
        rad[at] = sumUp(rad[at] + ldexp(r, e) + (tiny || r !== 0 ? 3 * ETA : 0));
      }
    }
  }
  return BallMatrix.fromParts(mid, rad, low);
}
