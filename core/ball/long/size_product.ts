/** Upper bounds of products of nonnegative matrices of any range (docs/proofs/long.md, "Sizes"). */
import { gemm } from "../../kernel/gemm.ts";
import { pow2 } from "../scalar/binary64.ts";
import { longSumUp } from "../scalar/rounding.ts";
import { lineScales } from "./line_scales.ts";
import { exponentsOf, LIMB_BITS, setSize, type Sizes, zeroSizes } from "./sizes.ts";

/** An m×k matrix times a k×n one. */
export interface Dimensions {
  readonly m: number;
  readonly k: number;
  readonly n: number;
}

/** Scaled entries lie below 2 to this power, and are raised to about its inverse. */
const RANGE = 470;

/** The product of two row-major arrays on the kernel. */
export function plainProduct(x: Float64Array, y: Float64Array, size: Dimensions): Float64Array {
  const { m, k, n } = size, data = new Float64Array(m * n);
  const a = { data: x, offset: 0, stride: k }, b = { data: y, offset: 0, stride: n };
  gemm({ m, n, k, a, b, c: { data, offset: 0, stride: n } });
  return data;
}

function scaled(
  { fractions, places }: Sizes,
  down: Float64Array,
  across: Float64Array,
): Float64Array {
  const result = new Float64Array(places.length);
  for (let i = 0, at = 0; i < down.length; i++) {
    for (let j = 0; j < across.length; j++, at++) {
      const exponent = LIMB_BITS * places[at] + RANGE - down[i] - across[j];
      const fraction = fractions[at];
      result[at] = fraction > 0 ? fraction * pow2(Math.max(exponent, -RANGE)) : fraction;
    }
  }
  return result;
}

/** An upper bound of PQ. Entries that are exactly zero stay zero. */
export function sizeProduct(p: Sizes, q: Sizes, size: Dimensions): Sizes {
  const { m, k, n } = size, result = zeroSizes(m * n);
  const { rows, inner, cols } = lineScales(
    { rows: m, cols: k, values: exponentsOf(p) },
    { rows: k, cols: n, values: exponentsOf(q) },
  );
  const sums = plainProduct(scaled(p, rows, inner.map((e) => -e)), scaled(q, inner, cols), size);
  for (let i = 0, at = 0; i < m; i++) {
    for (let j = 0; j < n; j++, at++) {
      // Most sums are near the top of the range, and are brought near 1 at once.
      const lowered = sums[at] > 1 ? 2 * RANGE : 0,
        exponent = rows[i] + cols[j] - 2 * RANGE + lowered;
      const place = Math.floor(exponent / LIMB_BITS);
      setSize(
        result,
        at,
        longSumUp(sums[at], k) * pow2(exponent - LIMB_BITS * place - lowered),
        place,
      );
    }
  }
  return result;
}
