// The terms of a mixed sum (docs/proofs.md, "Mixed sums"). Each adds (c + cLow)(high + low) to
// sum + sumLow, and its error to `radii`. `size` bounds the coefficient.

const SPLITTER: f64 = 134217729.0;
const EXACT_PRODUCT_FLOOR: f64 = reinterpret<f64>(<i64>(1023 - 960) << 52);

@inline function upperHalf(x: v128, splitter: v128): v128 {
  const scaled = mul(splitter, x);
  return sub(scaled, sub(scaled, x));
}

// Dekker's product, as in ../../scalar/binary64.ts, for factors up to 1e299.
@inline function productError(aHigh: v128, aLow: v128, b: v128, product: v128, splitter: v128): v128 {
  const bHigh = upperHalf(b, splitter), bLow = sub(b, bHigh);
  const rest = sub(sub(sub(product, mul(aHigh, bHigh)), mul(aLow, bHigh)), mul(aHigh, bLow));
  return sub(mul(aLow, bLow), rest);
}

function addRough(
  sumLow: usize, radii: usize, high: usize, low: usize, rad: usize,
  c: f64, size: f64, perHigh: f64, from: usize, to: usize
): void {
  const factor = all(c), onHigh = all(perHigh), onRest = all(size);
  const unit = held(UNIT), eta = held(3 * ETA);
  each pair {
    const x = get(high + i), rest = add(abs2(get(low + i)), get(rad + i)), present = either(x, rest);
    if (any(present)) {
      const tail = add(get(sumLow + i), mul(factor, x));
      const spread = add(mul(onHigh, abs2(x)), mul(onRest, rest));
      const error = add(add(mul(unit, abs2(tail)), spread), eta);
      put(sumLow + i, tail);
      put(radii + i, add(get(radii + i), where(either(nonzero(x), nonzero(rest)), error)));
    }
  }
}

function addFine(
  sum: usize, sumLow: usize, radii: usize, high: usize, low: usize, rad: usize,
  c: f64, cLow: f64, size: f64, perHigh: f64, perLow: f64, from: usize, to: usize
): void {
  const factor = all(c), factorLow = all(cLow), splitter = held(SPLITTER);
  const least = held(EXACT_PRODUCT_FLOOR), most = all(abs(c) > 1e299 ? -1 : 1e299);
  const onHigh = all(perHigh), onLow = all(perLow), onRad = all(size);
  const unit = held(UNIT), eta = held(4 * ETA);
  const upper = upperHalf(factor, splitter), lower = sub(factor, upper);
  each pair {
    const x = get(high + i), xLow = get(low + i), r = get(rad + i), size = abs2(x), sizeLow = abs2(xLow);
    const present = nonzero(add(add(size, sizeLow), r));
    if (any(present)) {
      const old = get(sum + i), product = mul(factor, x), total = add(old, product);
      const inexact = either(below(abs2(product), least), below(most, size));
      const lost = unless(inexact, productError(upper, lower, x, product, splitter));
      const errors = add(sumError(old, product, total), lost);
      const tail = add(get(sumLow + i), add(errors, add(mul(factor, xLow), mul(factorLow, x))));
      const rounded = add(add(abs2(add(errors, errors)), abs2(tail)), where(inexact, abs2(product)));
      const spread = add(add(mul(onHigh, size), mul(onLow, sizeLow)), mul(onRad, r));
      const error = add(add(mul(unit, rounded), spread), eta);
      put(sum + i, total);
      put(sumLow + i, tail);
      put(radii + i, add(get(radii + i), where(present, error)));
    }
  }
}

// Slots: the ball that results, a slot of zeros, and the ball of each term. Scalars: the number of
// terms; the inflation of the radii, or 0 if more terms will follow; 1 if some have gone before; and
// for each term c, cLow, `size`, `perHigh`, `perLow`, and 1 if it is fine.
pass sumMixed {
  const radii = at(4, row), bytes = to - from, isFirst = !integer(2), isLast = scalar(1) != 0;
  if (isFirst) memory.fill(radii + from, 0, bytes);
  for (let p = 0; p < (has(2) ? 2 : 1); p++) {
    const sum = at(2 * p, row), sumLow = at(2 * p + 1, row);
    if (isFirst) memory.fill(sum + from, 0, bytes);
    if (isFirst) memory.fill(sumLow + from, 0, bytes);
    for (let t = 0; t < integer(0); t++) {
      const slot = 6 + 5 * t, s = 3 + 6 * t;
      if (!has(slot + 2 * p)) continue;
      const high = at(slot + 2 * p, row), low = at(slot + 2 * p + 1, row), rad = at(p ? 5 : slot + 4, row);
      const c = scalar(s), size = scalar(s + 2), perHigh = scalar(s + 3);
      if (!integer(s + 5)) addRough(sumLow, radii, high, low, rad, c, size, perHigh, from, to);
      else addFine(sum, sumLow, radii, high, low, rad, c, scalar(s + 1), size, perHigh, scalar(s + 4), from, to);
    }
    if (!isLast) continue;
    const inflation = all(p == 1 || !has(2) ? scalar(1) : 1);
    each pair {
      const a = get(sum + i), b = get(sumLow + i), total = add(a, b);
      put(sum + i, total);
      put(sumLow + i, sumError(a, b, total));
      put(radii + i, mul(get(radii + i), inflation));
    }
  }
}
