// The passes over the operands of a split product (docs/proofs.md, "Split products").
//
// What belongs to a line lies in tables (../lines.ts). Entry q of the line of byte i is at
// q·gap + (i & mask): a row has a pair of doubles for each q, and the columns have one double each.
// Scalar 0 is the gap, and scalar 1 the mask.

// Adding and subtracting 1.5·2⁵² units rounds to a whole number of units.
const ROUNDER: f64 = 6755399441055744.0;
// The bits of 2⁵², into whose fraction a set of chunks is written.
const EMPTY_SET: i64 = 0x4330000000000000;

// Slots: a ball, and a table of each line's nonzero parts, their squares, its largest part or radius,
// and the chunks in which it has any. Scalar 2: a chunk has 2 to this power entries.
pass surveyLines {
  const gap: usize = integer(0), mask: usize = integer(1), shift = integer(2), one = all(1);
  const counts = at(5, row), squares = counts + gap, largest = squares + gap, chunks = largest + gap;
  for (let p = 0; p < (has(2) ? 2 : 1); p++) {
    const high = at(2 * p, row), low = at(2 * p + 1, row), rad = at(4, row);
    each pair {
      const size = add(abs2(get(high + i)), abs2(get(low + i))), r = get(rad + i), j = i & mask;
      const isFilled = nonzero(size), isPresent = either(isFilled, nonzero(r));
      if (any(isPresent)) {
        const chunk = (mask ? <usize>row : i >> 3) >> shift;
        put(counts + j, add(get(counts + j), where(isFilled, one)));
        put(squares + j, add(get(squares + j), mul(size, size)));
        put(largest + j, larger(get(largest + j), larger(size, r)));
        put(chunks + j, either(get(chunks + j), where(isPresent, i64x2.splat(EMPTY_SET | <i64>1 << chunk))));
      }
    }
  }
}

// Scales a part of the midpoint into `lead` + `tail`, with `lead` nearest to it. What falls below the
// floor is added to `radii`. With `isFirst`, the radii are first scaled from `rad`, and raised to the
// floor unless they are zero.
function scalePart(
  high: usize, low: usize, rad: usize, factors: usize, lead: usize, tail: usize, radii: usize,
  isFirst: bool, from: usize, to: usize
): void {
  const mask: usize = integer(1), least = all(scalar(2));
  each pair {
    const factor = get(factors + (i & mask)), x = get(high + i), y = get(low + i);
    const a = mul(x, factor), b = mul(y, factor);
    const aLost = where(nonzero(x), below(abs2(a), least)), bLost = where(nonzero(y), below(abs2(b), least));
    const p = unless(aLost, a), q = unless(bLost, b), sum = add(p, q);
    let r = get((isFirst ? rad : radii) + i);
    if (isFirst) r = where(nonzero(r), larger(mul(r, factor), least));
    put(lead + i, sum);
    put(tail + i, sumError(p, q, sum));
    put(radii + i, add(add(r, where(aLost, least)), where(bLost, least)));
  }
}

// `source + tail` becomes `head + rest + tail`, exactly, with whole units in `head`. Tells whether
// any rest is nonzero.
function cut(source: usize, tail: usize, units: usize, head: usize, rest: usize, from: usize, to: usize): i32 {
  const mask: usize = integer(1), rounder = all(ROUNDER);
  let some = all(0);
  each pair {
    const x = get(source + i), shift = mul(rounder, get(units + (i & mask)));
    const rounded = sub(add(x, shift), shift), left = sub(x, rounded);
    const low = get(tail + i), sum = add(left, low);
    put(head + i, rounded);
    put(rest + i, sum);
    put(tail + i, sumError(left, low, sum));
    some = either(some, nonzero(sum));
  }
  return any(some);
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

// Bounds weight·max(|x|, |y|) + share·rad from above, by zero or at least the floor, for a share of 0
// or 1. It stores the bounds in `out`, or adds them, their squares and their maximum to the `tally`.
// Tells whether any is nonzero. A NaN in y, a slice, is ignored: its rest is NaN too, and is in
// another factor.
function errorFactor(
  weight: f64, x: usize, y: usize, rad: usize, share: bool, out: usize, tally: usize, from: usize, to: usize
): i32 {
  const gap: usize = integer(0), mask: usize = integer(1), least = all(scalar(2));
  const by = all(weight), margin = all(SUM_FACTOR), hasRadius = i64x2.splat(share ? -1 : 0);
  const squares = tally + gap, largest = squares + gap;
  let some = all(0), sum = all(0), square = all(0), most = all(0);
  each pair {
    const size = larger(abs2(get(x + i)), abs2(get(y + i)));
    const value = mul(add(mul(by, size), where(hasRadius, get(rad + i))), margin);
    const bound = where(nonzero(value), larger(value, least));
    some = either(some, bound);
    if (!tally) put(out + i, bound);
    else if (mask) {
      put(tally + i, add(get(tally + i), bound));
      put(squares + i, add(get(squares + i), mul(bound, bound)));
      put(largest + i, larger(get(largest + i), bound));
    } else {
      sum = add(sum, bound);
      square = add(square, mul(bound, bound));
      most = larger(most, bound);
    }
  }
  if (tally && !mask) {
    put(tally, add(get(tally), sum));
    put(squares, add(get(squares), square));
    put(largest, larger(get(largest), most));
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

// Slots: a ball, a table of each line's factor and units, the pieces, and for rank-one radii a table of
// the factors' norms. Further scalars: the floor, the kernel's relative error g, the number of slices,
// and the bytes between pieces. Flag t tells that rest t is not zero, and flag 8 + k that factor k is not.
pass cutLines {
  const gap: usize = integer(0), byRow = !integer(1), g = scalar(3), last = lastSlice(), plan = at(5, row);
  const tail = register(0, thread), rad = register(1, thread);
  const first = register(2, thread), second = register(3, thread);
  for (let p = 0; p < (has(2) ? 2 : 1); p++) {
    let rest = restAt(0, p, row, thread);
    scalePart(at(2 * p, row), at(2 * p + 1, row), at(4, row), plan, rest, tail, rad, p == 0, from, to);
    for (let t = 0; t < last; t++) {
      const next = restAt(t + 1, p, row, thread);
      flags |= cut(rest, tail, plan + (t + 1) * gap, piece(t, p, row), next, from, to) << (t + 1);
      rest = next;
    }
  }
  for (let k = 0; k < max(2, last + 1); k++) {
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
    const out = piece(byRow ? last + 1 : 2 * last + 1, k, row), tally = has(7) ? at(7, row) + 3 * k * gap : 0;
    flags |= errorFactor(weight, x, y ? y : x, rad, share, out, tally, from, to) << (8 + k);
  }
}
