// Directed bounds and exact errors of pairs of doubles, as in ../../scalar/rounding.ts and
// binary64.ts (docs/proofs.md, "Directed bounds").

const UNIT: f64 = 1.0 / 9007199254740992.0;
const ETA: f64 = f64.MIN_VALUE;
const PHI: f64 = UNIT * (1 + 2 * UNIT);
// A computed sum of at most 16 nonnegative doubles, times this, bounds the exact one.
const SUM_FACTOR: f64 = 1 + 32 * UNIT;

// At least the distance from x to its neighbors.
@inline function neighborGap(x: v128): v128 { return add(mul(all(PHI), abs2(x)), all(ETA)); }

@inline function addUp(a: v128, b: v128): v128 {
  const sum = add(a, b);
  return add(sum, where(where(nonzero(sum), where(nonzero(a), nonzero(b))), neighborGap(sum)));
}

@inline function subDown(a: v128, b: v128): v128 {
  const sum = sub(a, b);
  return sub(sum, where(where(nonzero(sum), where(nonzero(a), nonzero(b))), neighborGap(sum)));
}

@inline function mulUp(a: v128, b: v128): v128 {
  const product = mul(a, b);
  return add(product, where(where(nonzero(a), nonzero(b)), neighborGap(product)));
}

@inline function divUp(a: v128, b: v128): v128 {
  const quotient = f64x2.div(a, b);
  return add(quotient, where(nonzero(a), neighborGap(quotient)));
}

// The larger part times √(1 + q²) times the margin, where q is the ratio of the parts.
@inline function scaledRoot(a: v128, b: v128, margin: f64): v128 {
  const large = larger(a, b), ratio = f64x2.div(smaller(b, a), large);
  return mul(large, mul(f64x2.sqrt(add(all(1), mul(ratio, ratio))), all(margin)));
}

function hypotUp(x: v128, y: v128): v128 {
  const a = abs2(x), b = abs2(y), square = add(mul(a, a), mul(b, b));
  const hasBoth = where(nonzero(a), nonzero(b)), isFar = unless(isSafeSquare(square), hasBoth);
  const near = choose(hasBoth, mul(f64x2.sqrt(square), all(1 + 4 * UNIT)), add(a, b));
  if (!any(isFar)) return near;
  const far = scaledRoot(a, b, 1 + 6 * UNIT);
  return choose(isFar, add(far, neighborGap(far)), near);
}

function hypotDown(x: v128, y: v128): v128 {
  const a = abs2(x), b = abs2(y), bound = scaledRoot(a, b, 1 - 6 * UNIT);
  const best = larger(sub(bound, neighborGap(bound)), larger(a, b));
  return choose(where(nonzero(a), nonzero(b)), best, add(a, b));
}

@inline function modulusUp(re: v128, im: v128, isComplex: bool): v128 {
  return isComplex ? hypotUp(re, im) : abs2(re);
}

@inline function sumError(a: v128, b: v128, sum: v128): v128 {
  const fromB = sub(sum, a);
  return add(sub(a, sub(sum, fromB)), sub(b, fromB));
}

// The part of a whole exponent that one factor can hold, and 2 to such a power.
@inline function exponentStep(e: v128): v128 { return smaller(larger(e, all(-1022)), all(1023)); }
@inline function pow2(e: v128): v128 { return i64x2.shl(add(e, all(4503599627371519.0)), 52); }

// x·2ᵉ in three factors on one side of 1, which reach across the whole range.
function ldexp(x: v128, e: v128): v128 {
  const first = exponentStep(e), rest = sub(e, first);
  if (!any(nonzero(rest))) return mul(x, pow2(first));
  const second = exponentStep(rest), third = exponentStep(sub(rest, second));
  return mul(mul(mul(x, pow2(first)), pow2(second)), pow2(third));
}
