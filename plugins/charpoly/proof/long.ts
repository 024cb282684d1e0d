/**
 * Polynomials of input that two doubles do not hold, and polynomials as long ball matrices
 * (docs/proofs/charpoly.md, "Long input").
 */
import type { Ratio } from "../../../core/ball/decimal/mod.ts";
import {
  type BigDisc,
  bigPoint,
  fromRatios,
  lengthen,
  type Ratios,
} from "../../../core/ball/long/mod.ts";
import type { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import type { Precision } from "../../../core/ball/product/mod.ts";
import { toDyadic } from "../../../core/ball/scalar/mod.ts";
import type { Polynomial } from "./polynomial.ts";

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** The least d that makes dA a matrix of Gaussian integers, and the entries of that. */
export function cleared({ re, im }: Ratios): { divisor: bigint; entries: BigDisc[] } {
  const divisor = [...re, ...im ?? []].reduce(
    (d, [p, q]) => p * d % q === 0n ? d : d * (q / gcd(p * d, q)),
    1n,
  );
  const whole = ([p, q]: Ratio): bigint => p * divisor / q;
  return { divisor, entries: re.map((x, at) => bigPoint(whole(x), im ? whole(im[at]) : 0n)) };
}

/** m·2ᵉ/d. */
function ratioOf(m: bigint, e: number, d: bigint): Ratio {
  return e >= 0 ? [m << BigInt(e), d] : [m, d << BigInt(-e)];
}

/** The polynomial of A in a row, given that of `divisor`·A, whose radii must be bounds. */
export function toLongRow(
  p: Polynomial,
  { divisor = 1n, complex }: { readonly divisor?: bigint; readonly complex: boolean },
  precision: Precision,
): BallMatrix {
  const powers = [1n];
  while (powers.length < p.length) powers.push(powers.at(-1)! * divisor);
  const part = (plane: "re" | "im"): Ratio[] =>
    p.map((c, k) => ratioOf(c[plane], c.exponent, powers[k]));
  const rad = p.map(({ rad }, k) => {
    const { mantissa, exponent } = toDyadic(rad.fraction);
    return ratioOf(mantissa, exponent + rad.exponent, powers[k]);
  });
  const ratios = { rows: 1, cols: p.length, re: part("re"), im: complex ? part("im") : null, rad };
  return lengthen(fromRatios(ratios), precision);
}
