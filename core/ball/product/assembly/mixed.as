// The terms of a mixed sum (docs/proofs.md, "Mixed sums"). Each adds (c + cLow)(high + low) to
// sum + sumLow, and its error to `radii`. `size` bounds the coefficient.

const SPLITTER: f64 = 134217729.0;
const EXACT_PRODUCT_FLOOR: f64 = reinterpret<f64>(<i64>(1023 - 960) << 52);

@inline function upperHalf(x: v128, splitter: v128): v128 {
  const scaled = mul(splitter, x);
  return sub(scaled, sub(scaled, x));
}

// Dekker's product, as in ../binary64.ts, for factors up to 1e299.
@inline function productError(a: v128, b: v128, product: v128, splitter: v128): v128 {
  const aHigh = upperHalf(a, splitter), aLow = sub(a, aHigh);
  const bHigh = upperHalf(b, splitter), bLow = sub(b, bHigh);
  const rest = sub(sub(sub(product, mul(aHigh, bHigh)), mul(aLow, bHigh)), mul(aHigh, bLow));
  return sub(mul(aLow, bLow), rest);
}

export function addRough(
  sumLow: usize, radii: usize, high: usize, low: usize, rad: usize,
  c: f64, size: f64, perHigh: f64
): void {
  const factor = all(c), onHigh = all(perHigh), onRest = all(size);
  const unit = all(UNIT), eta = all(3 * ETA);
  for (let i = first, n = end; i < n; i += 16) {
    const x = get(high + i), rest = add(abs2(get(low + i)), get(rad + i));
    const tail = add(get(sumLow + i), mul(factor, x));
    const spread = add(mul(onHigh, abs2(x)), mul(onRest, rest));
    const error = add(add(mul(unit, abs2(tail)), spread), eta);
    put(sumLow + i, tail);
    put(radii + i, add(get(radii + i), where(v128.or(nonzero(x), nonzero(rest)), error)));
  }
}

export function addFine(
  sum: usize, sumLow: usize, radii: usize, high: usize, low: usize, rad: usize,
  c: f64, cLow: f64, size: f64, perHigh: f64, perLow: f64
): void {
  const factor = all(c), factorLow = all(cLow), splitter = all(SPLITTER);
  const least = all(EXACT_PRODUCT_FLOOR), most = all(abs(c) > 1e299 ? -1 : 1e299);
  const onHigh = all(perHigh), onLow = all(perLow), onRad = all(size);
  const unit = all(UNIT), eta = all(4 * ETA);
  for (let i = first, n = end; i < n; i += 16) {
    const x = get(high + i), xLow = get(low + i), r = get(rad + i), old = get(sum + i);
    const product = mul(factor, x), total = add(old, product);
    const inexact = v128.or(below(abs2(product), least), below(most, abs2(x)));
    const lost = unless(inexact, productError(factor, x, product, splitter));
    const errors = add(sumError(old, product, total), lost);
    const tail = add(get(sumLow + i), add(errors, add(mul(factor, xLow), mul(factorLow, x))));
    const rounded = add(add(abs2(add(errors, errors)), abs2(tail)), where(inexact, abs2(product)));
    const spread = add(add(mul(onHigh, abs2(x)), mul(onLow, abs2(xLow))), mul(onRad, r));
    const error = add(add(mul(unit, rounded), spread), eta);
    put(sum + i, total);
    put(sumLow + i, tail);
    const present = v128.or(v128.or(nonzero(x), nonzero(xLow)), nonzero(r));
    put(radii + i, add(get(radii + i), where(present, error)));
  }
}
