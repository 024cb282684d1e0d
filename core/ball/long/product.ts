/**
 * Long products on the kernel (docs/proofs/long.md, "Products"). With A = Σ Aₛβ⁻ˢ and B = Σ Bₜβ⁻ᵗ
 * in fixed point, each C_d = Σ_{s+t=d} AₛBₜ is one exact product of doubles. Keeping d < L planes
 * leaves out at most (L + 1)·β^(2−L)/4 for each pair of nonzero entries.
 */
import { gemm } from "../../kernel/gemm.ts";
import { pow2 } from "../scalar/binary64.ts";
import { type LineScales, lineScales } from "./line_scales.ts";
import { centerSizes, limbsFor, type LongMatrix, unlessZero } from "./long_matrix.ts";
import { cutPlanes, type Planes, TOP_BITS } from "./planes.ts";
import { carryOf, EXACT_TERMS, HEAD, Register, zeroNumbers } from "./register.ts";
import { type Dimensions, plainProduct, sizeProduct } from "./size_product.ts";
import { addSizes, BASE, exponentsOf, LIMB_BITS, type Sizes, SizeSum, zeroSizes } from "./sizes.ts";
import { directProduct } from "./sums.ts";

/** Up to this many scalar products, summing them one by one beats cutting planes. */
const DIRECT_VOLUME = 128;

/** The planes C₋₁ to C_(count−1) of the real or imaginary part, each below 2⁵² in size. */
function convolve(
  [a, b]: readonly [Planes, Planes],
  { m, k, n, count }: Dimensions & { readonly count: number },
  imaginary: boolean,
): Float64Array {
  const size = m * n, data = new Float64Array((count + 1) * size);
  const pairs = imaginary ? [[a.re, b.im], [a.im, b.re]] : [[a.re, b.re], [a.im, b.im]];
  for (let d = 0; d < count; d++) {
    const first = Math.max(0, d - b.count + 1), inner = (Math.min(d, a.count - 1) - first + 1) * k;
    const offset = (d + 1) * size, from = (b.count - 1 - d + first) * k;
    pairs.forEach(([x, y], which) => {
      for (let done = 0; x && y && done < inner; done += EXACT_TERMS) {
        gemm({
          m,
          n,
          k: Math.min(EXACT_TERMS, inner - done),
          a: { data: x, offset: first * k + done, stride: a.count * k },
          b: { data: y, offset: (from + done) * n, stride: n },
          c: { data, offset, stride: n },
          accumulate: true,
          negate: !imaginary && which === 1,
        });
        for (let at = offset; at < offset + size; at++) {
          const carry = carryOf(data[at]);
          data[at] -= carry * BASE;
          data[at - size] += carry;
        }
      }
    });
  }
  return data;
}

/** For each entry of the product, its number of terms with no zero factor. */
function termCounts(a: Sizes, b: Sizes, size: Dimensions): Float64Array {
  if (!a.fractions.includes(0) && !b.fractions.includes(0)) {
    return new Float64Array(size.m * size.n).fill(size.k);
  }
  return plainProduct(a.fractions.map(Math.sign), b.fractions.map(Math.sign), size);
}

/** The product of the midpoints, whose moduli are at most `sizes`, from `most` planes. */
function midpointProduct(
  [a, b]: readonly [LongMatrix, LongMatrix],
  sizes: readonly [Sizes, Sizes],
  { rows, inner, cols, most }: LineScales & { readonly most: number },
): LongMatrix {
  const m = a.rows, k = a.cols, n = b.cols, size = m * n, slices = Math.max(a.slices, b.slices);
  const x = cutPlanes(a, { left: true, down: rows, across: inner.map((e) => -e), most });
  const y = cutPlanes(b, { left: false, down: inner, across: cols, most });
  const count = Math.min(most, x.count + y.count - 1), terms = termCounts(...sizes, { m, k, n });
  const parts = (a.im || b.im ? [false, true] : [false]).map((imaginary) => ({
    planes: convolve([x, y], { m, k, n, count }, imaginary),
    target: zeroNumbers(size, limbsFor(slices)),
  }));
  const perTerm = (most + 1) * (a.im ? 2 : 1) * (b.im ? 2 : 1) / 4;
  const rad = zeroSizes(size), register = new Register(), error = new SizeSum();
  for (let i = 0, at = 0; i < m; i++) {
    for (let j = 0; j < n; j++, at++) {
      if (terms[at] === 0) continue;
      const exponent = rows[i] + cols[j] - 2 * TOP_BITS, place = Math.floor(exponent / LIMB_BITS);
      const factor = pow2(exponent - LIMB_BITS * place);
      for (let p = 0; p < parts.length; p++) {
        const { planes, target } = parts[p];
        register.open(place + 1, count + 1);
        for (let d = 0, slots = register.slots; d <= count; d++) {
          const value = planes[d * size + at], carry = carryOf(value);
          slots[HEAD + d - 1] += factor * carry;
          slots[HEAD + d] = factor * (value - carry * BASE);
        }
        register.store(target, at, error);
      }
      if (x.depths[i] + y.depths[j] - 1 > most) {
        error.add(terms[at] * perTerm * factor, place + 2 - most);
      }
      error.store(rad, at);
    }
  }
  return { rows: m, cols: n, slices, re: parts[0].target, im: parts[1]?.target ?? null, rad };
}

/** AB at the higher of the two precisions. Entries that are zero for all members are zero. */
export function longMultiply(a: LongMatrix, b: LongMatrix): LongMatrix {
  const m = a.rows, k = a.cols, n = b.cols, size = { m, k, n };
  if (m * k * n <= DIRECT_VOLUME || k === 1) return directProduct(a, b);
  const p = centerSizes(a), q = centerSizes(b);
  const scales = lineScales(
    { rows: m, cols: k, values: exponentsOf(p) },
    { rows: k, cols: n, values: exponentsOf(q) },
  );
  const most = Math.max(a.slices, b.slices) + 1;
  const product = midpointProduct([a, b], [p, q], { ...scales, most });
  const fromB = b.rad && sizeProduct(p, b.rad, size);
  const fromA = a.rad && sizeProduct(a.rad, addSizes(q, b.rad), size);
  return { ...product, rad: unlessZero(addSizes(addSizes(product.rad!, fromB), fromA)) };
}
