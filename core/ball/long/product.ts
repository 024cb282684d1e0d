/**
 * Long products on the kernel (docs/proofs/long.md, "Products"). With A = Σ Aₛβ⁻ˢ and B = Σ Bₜβ⁻ᵗ
 * in fixed point, each C_d = Σ_{s+t=d} AₛBₜ is one exact product of doubles. Keeping d < L planes
 * leaves out at most (L + 1)·β^(2−L)/4 for each pair of nonzero entries.
 */
import { gemm } from "../../kernel/gemm.ts";
import { type LineScales, lineScales } from "./line_scales.ts";
import { centerSizes, limbsFor, type LongMatrix, unlessZero } from "./long_matrix.ts";
import { cutPlanes, type Planes, TOP_BITS } from "./planes.ts";
import { carryPlane, EXACT_TERMS, zeroNumbers } from "./register.ts";
import { Shifter } from "./shifter.ts";
import { type Dimensions, plainProduct, sizeProduct } from "./size_product.ts";
import { addSizes, exponentsOf, LIMB_BITS, type Sizes, SizeSum, zeroSizes } from "./sizes.ts";
import { directProduct } from "./sums.ts";

/** Up to this many scalar products, summing them one by one beats cutting planes. */
const DIRECT_VOLUME = 128;

/** The planes above C₀ that take its carries. */
const ABOVE = 3;
/** The carries of up to this many exact products leave room for another. */
const MOST_CARRIES = 4096;

/** The real or imaginary part of the product as planes of limbs, from C₋₃ to C_(count−1). */
function convolve(
  [a, b]: readonly [Planes, Planes],
  { m, k, n, count }: Dimensions & { readonly count: number },
  imaginary: boolean,
): Float64Array {
  const size = m * n, data = new Float64Array((count + ABOVE) * size);
  const pairs = imaginary ? [[a.re, b.im], [a.im, b.re]] : [[a.re, b.re], [a.im, b.im]];
  const crowded = 2 * Math.ceil(count * k / EXACT_TERMS) > MOST_CARRIES;
  for (let d = count - 1; d >= 0; d--) {
    const first = Math.max(0, d - b.count + 1), inner = (Math.min(d, a.count - 1) - first + 1) * k;
    const offset = (d + ABOVE) * size, from = (b.count - 1 - d + first) * k;
    if (crowded) carryPlane(data, offset, size);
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
        carryPlane(data, offset, size);
      }
    });
  }
  for (let d = ABOVE - 1; d > 0; d--) carryPlane(data, d * size, size);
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
  const rad = zeroSizes(size), shifter = new Shifter(count + ABOVE), { limbs } = shifter;
  const error = new SizeSum(), [bits, top] = [LIMB_BITS, 2 * TOP_BITS];
  for (let i = 0, at = 0; i < m; i++) {
    for (let j = 0; j < n; j++, at++) {
      if (terms[at] === 0) continue;
      const exponent = rows[i] + cols[j] - top, place = Math.floor(exponent / bits);
      if (x.depths[i] + y.depths[j] - 1 > most) {
        error.add(terms[at] * perTerm * (1 << (exponent - bits * place)), place + 2 - most);
      }
      for (let p = 0; p < parts.length; p++) {
        const { planes, target } = parts[p];
        for (let t = 1, from = at; t < limbs.length; t++, from += size) limbs[t] = planes[from];
        shifter.store(shifter.shift(exponent) + ABOVE, target, at, error);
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
