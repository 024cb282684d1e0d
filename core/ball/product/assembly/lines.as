// What is worked out once for each line of an operand (docs/proofs.md, "Split products"). Both passes
// run as one row, whose slots are whole tables (../line_table.ts). Scalars 0 and 1 are the tables' gap and
// mask, 2 the floor, 3 the number of lines and 4 that of the slices.

// A line of a slice has a 2-norm of at most 2^26.5 units; this leaves room for its rounding.
const UNITS_IN_NORM: f64 = 94800000;
// Covers the roundings of a line's sums, of fewer than 2³⁴ terms, its tails, and the roundings here.
const NORM_MARGIN: f64 = 1.00001;

// Norms stand in for a line if its size is spread over this many entries, and its radii are this narrow.
const LEAST_SPREAD: f64 = 8, NARROW: f64 = 1e-20;

// The address of a number of a line, in a table with `count` for each line.
@inline function cell(slot: i32, count: i32, line: i32, number: i32): usize {
  return at(slot, 0) + <usize>line * (integer(1) ? 8 : 16 * count) + <usize>number * <usize>integer(0);
}
@inline function putCell(address: usize, x: f64): void {
  store<f64>(address, x);
  if (!integer(1)) store<f64>(address, x, 8);
}

// What a pass has gathered of a line: a row's is spread over two lanes.
function gathered(address: usize, isSum: bool): f64 {
  const x = load<f64>(address);
  if (integer(1)) return x;
  return isSum ? x + load<f64>(address, 8) : max(x, load<f64>(address, 8));
}
@inline function surveyed(line: i32, number: i32, isSum: bool): f64 {
  return gathered(cell(0, 8, line, number), isSum);
}

// The e with 2ᵉ ≤ x < 2ᵉ⁺¹ for a normal x, and a power of two for e from −1022 to 1023.
@inline function exponentOf(x: f64): i32 { return <i32>(reinterpret<u64>(x) >> 52 & 0x7ff) - 1023; }
@inline function powerOfTwo(e: i32): f64 { return reinterpret<f64>(<u64>(e + 1023) << 52); }

// Whether a sum of squares has not overflowed, and has lost less than one rounding to underflow.
@inline function isInRange(squares: f64): bool { return squares > 1e-280 && squares < 1e280; }

@inline function putNorms(address: usize, one: f64, two: f64, largest: f64): void {
  store<f64>(address, one);
  store<f64>(address, two, 8);
  store<f64>(address, largest, 16);
}

// Slots: a survey; the plan, with each line's factor and units; the factors' inverses; for each bundle
// of lines its chunks; and for each scaled line, nearly bounds of the 1-, 2- and ∞-norms of its midpoint
// and of its radii. Scalar 5 is the lines of a bundle, and 6 bounds a modulus over its larger part.
// Returns the most nonzero parts in any line, and sets the double of slot 5 if a line is not dense: if it
// has fewer parts than scalar 7, or a few large ones that outweigh the others, or radii beyond rounding.
pass planLines {
  const floor = scalar(2), slices = integer(4), modulus = scalar(6);
  for (let line = 0, sizes = at(4, 0); line < integer(3); line++, sizes += 24) {
    const count = surveyed(line, 0, true), squares = surveyed(line, 1, true), root = sqrt(count);
    const largestPart = surveyed(line, 2, false), widest = surveyed(line, 4, false);
    const largest = max(largestPart, widest);
    // As `workingExponent` has it. The largest factor has a subnormal inverse, which is slow, so a
    // line of zeros gets 1.
    const factor = largest == 0 ? 1 : powerOfTwo(min(1023, 400 - exponentOf(largest)));
    // Where the squares may have overflowed or underflowed, the largest part bounds the norm.
    let norm = isInRange(squares) ? sqrt(squares) * factor : root * (largestPart * factor);
    putNorms(sizes, surveyed(line, 6, true) * factor, squares == squares ? norm : NaN, modulus * (largestPart * factor));
    for (let t = 1; t < slices; t++) {
      const unit = max(floor, powerOfTwo(min(1023, exponentOf(norm / UNITS_IN_NORM) + 1)));
      putCell(cell(1, slices, line, t), unit);
      norm = root * unit / 2;
    }
    const radii = surveyed(line, 3, true) * factor;
    const radiiSquared = surveyed(line, 7, true);
    const length = isInRange(radiiSquared) ? sqrt(radiiSquared) * factor : sqrt(radii) * sqrt(widest * factor);
    putNorms(sizes += 24, radii, length, widest * factor);
    putCell(cell(1, slices, line, 0), factor);
    store<f64>(at(2, 0) + (line << 3), 1 / factor);
    const bundle = at(3, 0) + (line / integer(5) << 3);
    store<f64>(bundle, <f64>(<i32>load<f64>(bundle) | load<i32>(cell(0, 8, line, 5))));
    const sum = surveyed(line, 6, true), isSpread = sum * sum >= LEAST_SPREAD * squares;
    if (!(count >= scalar(7) && isSpread && widest <= NARROW * largestPart)) store<f64>(at(5, 0), 1);
    flags = max(flags, <i32>count);
  }
}

// A bound of the 1-, 2- or ∞-norm, for p = 0, 1 or 2, of a line's rest t. The squares may have underflowed.
function restNorm(line: i32, t: i32, p: i32): f64 {
  const slices = integer(4);
  if (t == 0) return NORM_MARGIN * load<f64>(at(0, 0) + 48 * line + 8 * p);
  if (t == slices) return 0;
  const sum = gathered(cell(2, 2 * slices, line, 2 * t - 2), true);
  const root = sqrt(gathered(cell(2, 2 * slices, line, 2 * t - 1), true)) + scalar(7);
  const largest = scalar(6) * load<f64>(cell(3, slices, line, t)) / 2;
  return NORM_MARGIN * min(sum, p == 0 ? sum : p == 1 ? root : largest);
}

// Slots: those norms, a table for upper bounds of the three norms of each error factor, the rests' sums,
// and the plan. Scalar 5 is the kernel's relative error g, 6 is as above, and 7 bounds the norms of what
// a line may have lost below the floor.
pass boundFactors {
  const last = integer(4) - 1, count = 3 * max(2, last + 1), g = scalar(5), byRow = !integer(1);
  for (let line = 0; line < integer(3); line++) {
    for (let p = 0; p < 3; p++) {
      const radius = NORM_MARGIN * (load<f64>(at(0, 0) + 48 * line + 8 * p, 24) + scalar(7));
      const whole = restNorm(line, 0, p), rounded = g * restNorm(line, last, p);
      putCell(cell(1, count, line, p), byRow ? whole + restNorm(line, 1, p) : (last > 0 ? rounded : 0) + radius);
      putCell(cell(1, count, line, 3 + p), (byRow ? rounded : whole) + radius);
      for (let k = 2; k <= last; k++) {
        const bound = byRow ? g * (restNorm(line, k - 1, p) + restNorm(line, k, p)) : restNorm(line, last + 1 - k, p);
        putCell(cell(1, count, line, 3 * k + p), bound);
      }
    }
  }
}
