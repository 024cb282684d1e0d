// The pass over the result of a split product (docs/proofs.md, "Split products").

// Adds to `old` the best of Hölder's three bounds, from the 1-, 2- and ∞-norms of a row, at p, and of
// the columns, at q. A NaN reaches the 2-norms.
function addHolder(old: usize, out: usize, p: usize, q: usize, gap: usize, from: usize, to: usize): void {
  const row1 = all(load<f64>(p)), row2 = all(load<f64>(p, 16)), rowMax = all(load<f64>(p, 32));
  const q2 = q + gap, qMax = q2 + gap;
  each pair {
    const bound = smaller(
      smaller(mul(row2, get(q2 + i)), mul(row1, get(qMax + i))),
      mul(rowMax, get(q + i))
    );
    put(out + i, add(get(old + i), bound));
  }
}

// Adds x to high + low, and what that loses to `old`. The results go to `sum`, `sumLow` and `radii`.
function addPart(
  high: usize, low: usize, old: usize, x: usize, sum: usize, sumLow: usize, radii: usize, from: usize, to: usize
): void {
  each pair {
    const a = get(high + i), b = get(x + i), total = add(a, b), carry = sumError(a, b, total);
    const before = get(low + i), tail = add(before, carry);
    put(radii + i, add(get(old + i), abs2(sumError(before, carry, tail))));
    put(sum + i, total);
    put(sumLow + i, tail);
  }
}

// Normalizes high + low and scales it back, by two powers of two on one side of 1. With `isFirst` the
// radii in `old` are inflated and scaled back too, with η for the underflow of those that are not zero.
// η is also added for each part of the midpoint that may have underflowed.
function unscale(
  high: usize, low: usize, old: usize, out: usize, outLow: usize, rad: usize, isFirst: bool,
  row: i32, from: usize, to: usize
): void {
  const factor = all(load<f64>(at(5, row))), columns = at(6, row), inflation = all(scalar(0));
  const one = held(1), eta = held(ETA), normal = held(f64.MIN_NORMAL_VALUE), hasLow = has(1);
  const isSmall = below(factor, one);
  each pair {
    const column = get(columns + i), opposite = v128.xor(isSmall, below(column, one));
    const early = mul(factor, choose(opposite, column, one)), late = choose(opposite, one, column);
    let r = get(old + i);
    if (isFirst) r = add(mul(mul(mul(r, inflation), early), late), where(nonzero(r), eta));
    const a = get(high + i), b = get(low + i), x = add(a, b), y = sumError(a, b, x);
    const lead = mul(mul(x, early), late), trail = mul(mul(y, early), late);
    const leadTiny = where(nonzero(x), f64x2.le(abs2(lead), normal));
    const trailTiny = where(nonzero(y), f64x2.le(abs2(trail), normal)), tiny = either(leadTiny, trailTiny);
    if (any(tiny)) {
      const lost = add(where(leadTiny, eta), where(trailTiny, eta));
      r = choose(tiny, mul(add(r, lost), all(SUM_FACTOR)), r);
    }
    put(out + i, lead);
    if (hasLow) put(outLow + i, trail);
    put(rad + i, r);
  }
}

// Slots: the ball that results; the inverse scales of the rows and of the columns; tables of the
// norms of the factors, or the radii from the kernel; a slot of zeros; and the two parts of each
// product of pieces. Scalars: the inflation of the radii, the pairs of factors for Hölder's bound and
// the gap of the columns' table, the number of products, and 1 to leave out the lower triangle.
pass assembleProduct {
  const gap: usize = integer(2), zeros = at(10, row), radii = register(4, thread);
  if (integer(4)) from = max(from, <usize>row << 3);
  let old = at(9, row);
  for (let k = 0; k < integer(1); k++, old = radii) {
    addHolder(old, radii, at(7, row) + 48 * k, at(8, row) + 3 * k * gap, gap, from, to);
  }
  // Two products are a sum of two doubles as they are.
  const count = integer(3), isLong = count > 2, parts = has(2) ? 2 : 1;
  for (let p = 0; isLong && p < parts; p++) {
    const sum = register(2 * p, thread), sumLow = register(2 * p + 1, thread);
    for (let t = 1; t < count; t++, old = radii) {
      const high = t == 1 ? at(11 + p, row) : sum, low = t == 1 ? zeros : sumLow;
      addPart(high, low, old, at(11 + 2 * t + p, row), sum, sumLow, radii, from, to);
    }
  }
  for (let p = 0; p < parts; p++, old = at(4, row)) {
    const high = isLong ? register(2 * p, thread) : at(11 + p, row);
    const low = isLong ? register(2 * p + 1, thread) : count == 2 ? at(13 + p, row) : zeros;
    unscale(high, low, old, at(2 * p, row), at(2 * p + 1, row), at(4, row), p == 0, row, from, to);
  }
}
