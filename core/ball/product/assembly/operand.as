// The passes over the operands of a split product (docs/proofs.md, "Split products").
//
// What belongs to a line lies in tables (../line_table.ts). Number q of the line of byte i is at
// q·gap + (i & mask): a row has a pair of doubles for each q, and the columns have one double each.
// Scalar 0 is the gap, and scalar 1 the mask.

// Adding and subtracting 1.5·2⁵² units rounds to a whole number of units.
const ROUNDER: f64 = 6755399441055744.0;
// The bits of 2⁵², into whose fraction a set of chunks is written.
const EMPTY_SET: i64 = 0x4330000000000000;

// Slots of both surveys: a ball, and a table with these numbers for each line: its nonzero parts, the
// sum of their squares, the largest, the sum of its radii, the largest radius, the chunks in which it
// has anything, the sum of its parts' sizes, and that of the squares of its radii. Scalar 2: a chunk has 2 to this power entries.
pass surveyRows {
  const table = at(5, row), rad = at(4, row), bytes: usize = 8 << integer(2), end = to, one = held(1);
  let counts = all(0), squares = counts, largest = counts, radii = counts, widest = counts, sum = counts;
  let radiiSquared = counts;
  let chunks = EMPTY_SET;
  for (let p = 0; p < (has(2) ? 2 : 1); p++) {
    const high = at(2 * p, row), low = at(2 * p + 1, row);
    radii = radiiSquared = all(0);
    for (let bit: i64 = 1, from: usize = 0; from < end; bit <<= 1, from += bytes) {
      const to = min(end, from + bytes);
      let present = all(0);
      each pair {
        const size = add(abs2(get(high + i)), abs2(get(low + i))), r = get(rad + i);
        counts = add(counts, where(nonzero(size), one));
        squares = add(squares, mul(size, size));
        largest = larger(largest, size);
        sum = add(sum, size);
        radii = add(radii, r);
        radiiSquared = add(radiiSquared, mul(r, r));
        widest = larger(widest, r);
        present = either(present, either(size, r));
      }
      if (any(present)) chunks |= bit;
    }
  }
  put(table, counts);
  put(table + 16, squares);
  put(table + 32, largest);
  put(table + 48, radii);
  put(table + 64, widest);
  put(table + 80, i64x2.splat(chunks));
  put(table + 96, sum);
  put(table + 112, radiiSquared);
}

pass surveyColumns {
  const gap: usize = integer(0), counts = at(5, row), squares = counts + gap, largest = squares + gap;
  const radii = largest + gap, widest = radii + gap, chunks = widest + gap, sums = chunks + gap;
  const radiiSquared = sums + gap, rad = at(4, row);
  const one = held(1), chunk = i64x2.splat(EMPTY_SET | <i64>1 << (row >> integer(2)));
  for (let p = 0; p < (has(2) ? 2 : 1); p++) {
    const high = at(2 * p, row), low = at(2 * p + 1, row), hasRadii = p == 0 && has(4);
    each pair {
      const size = add(abs2(get(high + i)), abs2(get(low + i))), r = get(rad + i), present = either(size, r);
      if (any(present)) {
        put(counts + i, add(get(counts + i), where(nonzero(size), one)));
        put(squares + i, add(get(squares + i), mul(size, size)));
        put(largest + i, larger(get(largest + i), size));
        put(sums + i, add(get(sums + i), size));
        put(chunks + i, either(get(chunks + i), where(nonzero(present), chunk)));
        if (hasRadii) {
          put(radii + i, add(get(radii + i), r));
          put(radiiSquared + i, add(get(radiiSquared + i), mul(r, r)));
          put(widest + i, larger(get(widest + i), r));
        }
      }
    }
  }
}

// Scales a part of the midpoint into `lead` + `tail`, with `lead` nearest to it, and without what falls
// below the floor. If there are `radii`, that is added to them. With `isFirst` they are first scaled
// from `rad`, and raised to the floor unless they are zero.
function scalePart(
  high: usize, low: usize, rad: usize, factors: usize, lead: usize, tail: usize, radii: usize,
  isFirst: bool, from: usize, to: usize
): void {
  const mask: usize = integer(1), least = all(scalar(2));
  each pair {
    const factor = get(factors + (i & mask)), x = get(high + i), y = get(low + i);
    const a = mul(x, factor), b = mul(y, factor);
    const aLost = below(abs2(a), least), bLost = below(abs2(b), least);
    const p = unless(aLost, a), q = unless(bLost, b), sum = add(p, q);
    put(lead + i, sum);
    put(tail + i, sumError(p, q, sum));
    if (radii) {
      let r = get((isFirst ? rad : radii) + i);
      if (isFirst) r = where(nonzero(r), larger(mul(r, factor), least));
      r = add(r, where(where(aLost, nonzero(x)), least));
      put(radii + i, add(r, where(where(bLost, nonzero(y)), least)));
    }
  }
}

// `source + tail` becomes `head + rest + tail`, exactly, with whole units in `head`. Tells whether
// any rest is nonzero. The last tail is not stored. If there is a `tally`, the sizes of the rests and
// their squares are added to it.
function cut(
  source: usize, tail: usize, units: usize, head: usize, rest: usize, tally: usize, isLast: bool,
  from: usize, to: usize
): i32 {
  const mask: usize = integer(1), rounder = held(ROUNDER), ofSquares = tally + integer(0);
  const isSpread = tally != 0 && mask != 0;
  let sizes = all(0), squares = all(0);
  each pair {
    const x = get(source + i), shift = mul(rounder, get(units + (i & mask)));
    const rounded = sub(add(x, shift), shift), left = sub(x, rounded);
    const low = get(tail + i), sum = add(left, low);
    put(head + i, rounded);
    put(rest + i, sum);
    if (!isLast) put(tail + i, sumError(left, low, sum));
    const size = abs2(sum), square = mul(sum, sum);
    sizes = add(sizes, size);
    squares = add(squares, square);
    if (isSpread) {
      put(tally + i, add(get(tally + i), size));
      put(ofSquares + i, add(get(ofSquares + i), square));
    }
  }
  if (tally && !mask) {
    put(tally, add(get(tally), sizes));
    put(ofSquares, add(get(ofSquares), squares));
  }
  return any(sizes);
}

// The address of upper bounds of a piece's moduli. `im` is 0 if the piece is real.
function moduliOf(re: usize, im: usize, out: usize, from: usize, to: usize): usize {
  if (!im) return re;
  each pair {
    const a = abs2(get(re + i)), b = abs2(get(im + i));
    put(out + i, choose(where(nonzero(a), nonzero(b)), scaledRoot(a, b, 1 + 6 * UNIT), add(a, b)));
  }
  return out;
}

// Bounds weight·max(|x|, |y|) + rad from above, by zero or at least the floor; without `share` it leaves
// out rad. Tells whether any bound is nonzero. A NaN in y, a slice, is ignored: its rest is NaN too, and
// is in another factor.
function errorFactor(
  weight: f64, x: usize, y: usize, rad: usize, share: bool, out: usize, from: usize, to: usize
): i32 {
  const least = all(scalar(2)), by = all(weight), margin = held(SUM_FACTOR);
  const hasRadius = i64x2.splat(share ? -1 : 0);
  let some = all(0);
  each pair {
    const size = larger(abs2(get(x + i)), abs2(get(y + i)));
    const value = mul(add(mul(by, size), where(hasRadius, get(rad + i))), margin);
    const bound = where(nonzero(value), larger(value, least));
    some = either(some, bound);
    put(out + i, bound);
  }
  return any(some);
}

// Where a piece of the row lies. Slot 6 has, side by side and part by part, the slices, the last
// rest, for the columns the earlier rests, and then the factors of the error. The earlier rests of a
// row enter no product, and stay in registers.
@inline function lastSlice(): i32 { return integer(4) - 1; }
@inline function piece(index: i32, p: i32, row: i32): usize {
  return at(6, row) + <usize>(index * (has(2) ? 2 : 1) + p) * <usize>integer(5);
}
function restAt(t: i32, p: i32, row: i32, thread: i32): usize {
  const last = lastSlice();
  return t == last || integer(1) ? piece(2 * last - t, p, row) : register(4 + 2 * t + p, thread);
}
function restSizes(t: i32, out: usize, row: i32, from: usize, to: usize, thread: i32): usize {
  return moduliOf(restAt(t, 0, row, thread), has(2) ? restAt(t, 1, row, thread) : 0, out, from, to);
}
function sliceSizes(t: i32, out: usize, row: i32, from: usize, to: usize): usize {
  return moduliOf(piece(t, 0, row), has(2) ? piece(t, 1, row) : 0, out, from, to);
}

// Slots: a ball, a table of each line's factor and units, the pieces, and for rank-one radii a table of the
// rests' sums. Further scalars: the floor, the kernel's relative error g, the number of slices, the bytes between pieces, and the number of error
// factors to form. Flag t tells that rest t is not zero, and flag 8 + k that factor k is not.
pass cutLines {
  const gap: usize = integer(0), byRow = !integer(1), g = scalar(3), last = lastSlice(), plan = at(5, row);
  const tail = register(0, thread), rad = integer(6) ? register(1, thread) : 0;
  const first = register(2, thread), second = register(3, thread);
  for (let p = 0; p < (has(2) ? 2 : 1); p++) {
    let rest = restAt(0, p, row, thread);
    scalePart(at(2 * p, row), at(2 * p + 1, row), at(4, row), plan, rest, tail, rad, p == 0, from, to);
    for (let t = 0; t < last; t++) {
      const next = restAt(t + 1, p, row, thread);
      const tally = has(7) ? at(7, row) + 2 * t * gap : 0;
      flags |= cut(rest, tail, plan + (t + 1) * gap, piece(t, p, row), next, tally, t + 1 == last, from, to) << (t + 1);
      rest = next;
    }
  }
  for (let k = 0; k < integer(6); k++) {
    let weight: f64 = 1, x: usize = 0, y: usize = 0, share = false;
    if (byRow && k == 0) {
      x = restSizes(0, first, row, from, to, thread);
      if (last > 0) y = sliceSizes(0, second, row, from, to);
    } else if (byRow) {
      weight = g;
      share = k == 1;
      x = k == 1 ? restSizes(last, first, row, from, to, thread) : sliceSizes(k - 1, first, row, from, to);
    } else if (k == 0) {
      weight = last > 0 ? g : 0;
      share = true;
      x = restSizes(last, first, row, from, to, thread);
    } else {
      share = k == 1;
      x = restSizes(k == 1 ? 0 : last + 1 - k, first, row, from, to, thread);
    }
    const out = piece(byRow ? last + 1 : 2 * last + 1, k, row);
    flags |= errorFactor(weight, x, y ? y : x, rad, share, out, from, to) << (8 + k);
  }
}
