/** Enclosures of monic polynomials. */
import {
  bigAdd,
  type BigDisc,
  bigMul,
  bigPoint,
  bigToDoubles,
  centerSize,
} from "../../../core/ball/long/mod.ts";
import { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { wide, wideAtMost, wideMin, wideMul } from "../../../core/ball/scalar/mod.ts";
import { fromRows } from "../../../core/linalg/dense/mod.ts";
import { BITS_PER_DIGIT } from "../../../core/plugin/mod.ts";

/** Coefficients, highest power first. The first is exactly 1. */
export type Polynomial = readonly BigDisc[];

/** Encloses the product. */
export function expand(factors: readonly Polynomial[]): Polynomial {
  return factors.reduce((p, q) => {
    const product = [...p];
    for (let j = 1; j < q.length; j++) {
      for (let i = 0; i < p.length; i++) {
        product[i + j] = bigAdd(product[i + j] ?? bigPoint(0n), bigMul(p[i], q[j]));
      }
    }
    return product;
  }, [bigPoint(1n)]);
}

/** Of two enclosures, the narrower of each coefficient. The second may be cut short. */
export function narrower(p: Polynomial, q: Polynomial): Polynomial {
  return p.map((c, k) => k < q.length && wideMin(q[k].rad, c.rad) !== c.rad ? q[k] : c);
}

/** Whether the coefficient is exact or has about this many digits of its own size. */
export function hasDigits(c: BigDisc, digits: number): boolean {
  const bits = digits * BITS_PER_DIGIT, whole = Math.floor(bits);
  return wideAtMost(c.rad, wideMul(centerSize(c), wide(2 ** (whole - bits), -whole)));
}

/** Encloses the numbers in a row of doubles. Unless it is complex, their centers must be real. */
export function toBallRow(numbers: readonly BigDisc[], complex: boolean): BallMatrix {
  const discs = numbers.map(bigToDoubles), im = complex ? [discs.map((z) => z.im)] : undefined;
  const radii = Float64Array.from(discs, ({ rad }) => rad);
  return BallMatrix.fromParts(fromRows([discs.map(({ re }) => re)], im), radii);
}
