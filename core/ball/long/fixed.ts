/**
 * A chain of long products in fixed point (docs/proofs/long.md, "Fixed point"). Real square matrices
 * stay in the planes that the kernel multiplies, with one radius for all entries. That spares nearly
 * all work on single entries, but resolves none that is far below 1.
 */
import { gemm } from "../../kernel/gemm.ts";
import { allocate, allocateUnfilled } from "../../kernel/mod.ts";
import type { Ratio } from "../decimal/decimal_exact.ts";
import type { BallMatrix } from "../matrix/ball_matrix.ts";
import { exponentOf, ldexp, pow2 } from "../scalar/binary64.ts";
import { addUp, longSumUp, mulUp, sumUp } from "../scalar/rounding.ts";
import { toLong } from "./carry.ts";
import { fromPlanes } from "./from_planes.ts";
import { cutPlanes, TOP_BITS } from "./planes.ts";
import { carryPlane, EXACT_TERMS } from "./register.ts";
import { BASE, largestExponent, LIMB_BITS } from "./sizes.ts";

/** All X within error·β^(−last) of Σₛ Pₛβ⁻ˢ in every entry, for planes of limbs P₀ to P_last. */
export interface Fixed {
  readonly n: number;
  readonly last: number;
  /** The planes in turn, and one more as room for a product. */
  readonly planes: Float64Array;
  readonly error: number;
  /** The planes before the first and after the final one are zero. */
  readonly first: number;
  readonly final: number;
  /** Upper bounds of the midpoint's largest entry, and of its 1- and ∞-norms. */
  readonly largest: number;
  readonly norm: number;
}

/** The highest order and precision: a product of planes is exact, and `error` stays in range. */
export const FIXED_ORDER: number = EXACT_TERMS, FIXED_SLICES = 40;

function measured(
  { n, last, planes, error }: Pick<Fixed, "n" | "last" | "planes" | "error">,
): Fixed {
  const size = n * n, columns = new Float64Array(n), step = 1 / BASE, rest = step * step;
  let start = 0, end = (last + 1) * size - 1, largest = 0, norm = 0;
  while (start < (last + 1) * size && planes[start] === 0) start++;
  while (end > 0 && planes[end] === 0) end--;
  for (let i = 0, at = 0; i < n; i++) {
    let sum = 0;
    for (let j = 0; j < n; j++, at++) {
      const entry = Math.abs(planes[at] + planes[at + size] * step + planes[at + 2 * size] * rest) +
        rest;
      if (entry > largest) largest = entry;
      sum += entry;
      columns[j] += entry;
    }
    norm = Math.max(norm, sum);
  }
  norm = longSumUp(Math.max(norm, ...columns), n + 2);
  const first = Math.floor(start / size), final = Math.floor(end / size);
  return { n, last, planes, error, first, final, largest: sumUp(largest), norm };
}

/** An upper bound of the 1- and ∞-norms of the members. */
export function fixedNorm({ n, last, norm, error }: Fixed): number {
  return addUp(norm, mulUp(n * pow2(-LIMB_BITS * last), error));
}

/** X·2^exponent for a real square X. Its entries must be at most 1 in size. */
export function toFixed(x: BallMatrix, slices: number, exponent = 0): Fixed {
  const n = x.rows, size = n * n, last = slices + 1, long = toLong(x, x.long?.slices ?? last);
  const [down, across] = [TOP_BITS, -exponent].map((e) => new Float64Array(n).fill(e));
  const { count, re } = cutPlanes(long, { left: false, down, across, most: last + 1 });
  const planes = allocate((last + 2) * size);
  for (let s = 0; s < count; s++) {
    planes.set(re.subarray(s * size, (s + 1) * size), (count - 1 - s) * size);
  }
  const unit = -exponent - LIMB_BITS * last;
  const radius = long.rad ? ldexp(1, Math.max(0, largestExponent(long.rad) - unit)) : 0;
  return measured({ n, last, planes, error: addUp(1, radius) });
}

/** X·2^exponent as a long ball matrix. */
export function fromFixed({ n, last, planes, error }: Fixed, exponent: number): BallMatrix {
  const [errors, down, across] = [error, exponent, 0].map((x) => new Float64Array(n).fill(x));
  return fromPlanes({ planes, last, errors, down, across }, last - 1);
}

/**
 * XY + Z, where ‖X‖∞ times the largest entry of Y, and the entries of Z, are below 2¹⁹. The last
 * `spare` places of XY, at most all, are not computed.
 */
export function fixedProduct(
  x: Fixed,
  y: Fixed,
  { plus: z, spare = 0 }: { readonly plus?: Fixed; readonly spare?: number } = {},
): Fixed {
  const { n, last } = x, size = n * n, planes = allocate((last + 2) * size);
  if (z) planes.set(z.planes.subarray(0, (last + 1) * size));
  for (let d = Math.min(last + 1 - spare, x.final + y.final); d >= 0; d--) {
    const c = { data: planes, offset: d * size, stride: n }, end = Math.min(x.final, d - y.first);
    for (let s = Math.max(x.first, d - y.final), terms = 0; s <= end; s++) {
      if ((terms += n) > EXACT_TERMS) {
        carryPlane(planes, d * size, size);
        terms = n;
      }
      const a = { data: x.planes, offset: s * size, stride: n };
      const b = { data: y.planes, offset: (d - s) * size, stride: n };
      gemm({ m: n, n, k: n, a, b, c, accumulate: true });
    }
    if (d > 0) carryPlane(planes, d * size, size);
  }
  const inherited = addUp(mulUp(x.norm, y.error), mulUp(x.error, fixedNorm(y)));
  const omitted = n * (last + 2) / 4 * pow2(LIMB_BITS * spare);
  return measured({ n, last, planes, error: sumUp(inherited + omitted + 1 + (z?.error ?? 0)) });
}

/** The limbs of a number from 0 to 1, which fall short of it by less than one of the last. */
function limbsOf([numerator, denominator]: Ratio, last: number): Float64Array {
  const limbs = new Float64Array(last + 1), bits = BigInt(LIMB_BITS);
  let rest = (numerator << bits * BigInt(last)) / denominator;
  for (let s = last; s >= 0; s--) {
    const limb = BigInt.asIntN(LIMB_BITS, rest);
    limbs[s] = Number(limb);
    rest = (rest - limb) >> bits;
  }
  return limbs;
}

/** The sums c₀I + c₁X₁ + c₂X₂ + …, for at most 40 matrices with entries, and for numbers, up to 1. */
export function fixedCombiner(matrices: readonly Fixed[]): (numbers: readonly Ratio[]) => Fixed {
  const { n, last } = matrices[0], size = n * n, count = last + 1, k = matrices.length * count;
  const stack = allocateUnfilled(k * size);
  matrices.forEach(({ planes }, t) =>
    stack.set(planes.subarray(0, count * size), t * count * size)
  );
  const error = matrices.reduce((sum, x) => sumUp(sum + x.error + x.largest + count / 4), 2);
  return (numbers) => {
    const [constant, ...others] = numbers.map((c) => limbsOf(c, last));
    const data = new Float64Array((count + 1) * k), planes = allocateUnfilled((count + 1) * size);
    others.forEach((limbs, t) => {
      for (let s = 0; s < count; s++) {
        for (let r = 0; r < count && r + s <= count; r++) {
          data[(r + s) * k + t * count + s] = limbs[r];
        }
      }
    });
    const [b, c] = [stack, planes].map((data) => ({ data, offset: 0, stride: size }));
    gemm({ m: count + 1, n: size, k, a: { data, offset: 0, stride: k }, b, c });
    for (let s = 0; s < count; s++) {
      for (let i = 0; i < size; i += n + 1) planes[s * size + i] += constant[s];
    }
    for (let s = count; s > 0; s--) carryPlane(planes, s * size, size);
    return measured({ n, last, planes, error });
  };
}

/** X·2ᵉ with entries below 0.49, so that its first plane is zero, and that e. X is below 2¹⁹. */
export function fixedLevel(x: Fixed): [Fixed, number] {
  const e = Math.min(LIMB_BITS - 1, -2 - exponentOf(1.02 * x.largest)),
    { n, last } = x,
    size = n * n;
  if (e === 0) return [x, 0];
  const planes = allocate((last + 2) * size), source = x.planes, offset = e < 0 ? size : 0;
  const factor = pow2(e < 0 ? e + LIMB_BITS : e);
  for (let at = 0; at < (last + 1) * size; at++) planes[offset + at] = factor * source[at];
  for (let s = last + 1; s > 0; s--) carryPlane(planes, s * size, size);
  return [measured({ n, last, planes, error: sumUp(x.error * pow2(e) + 1) }), e];
}
