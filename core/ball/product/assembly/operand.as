// The passes over the operands of a split product (docs/proofs.md, "Split products").

// Adding and subtracting 1.5·2⁵² units rounds to a whole number of units.
const ROUNDER: f64 = 6755399441055744.0;

@inline function isZero(high: usize, low: usize, rad: usize, i: usize): bool {
  return !v128.any_true(nonzero(v128.or(v128.or(get(high + i), get(low + i)), get(rad + i))));
}

// The index of the first pair of entries that has a part other than zero, or of the end.
export function firstPair(high: usize, low: usize, rad: usize): i32 {
  let i = first;
  while (i < end && isZero(high, low, rad, i)) i += 16;
  return <i32>(i >> 3);
}

// The index just after the last such pair, or of the start.
export function endOfPairs(high: usize, low: usize, rad: usize): i32 {
  let i = end;
  while (i > first && isZero(high, low, rad, i - 16)) i -= 16;
  return <i32>(i >> 3);
}

// Turns the parts of a ball into: 1 where its midpoint is nonzero, that midpoint's size, and the
// larger of size and radius.
export function sizes(high: usize, low: usize, rad: usize): void {
  const one = all(1);
  for (let i = first, n = end; i < n; i += 16) {
    const size = add(abs2(get(high + i)), abs2(get(low + i)));
    put(high + i, where(nonzero(size), one));
    put(low + i, size);
    put(rad + i, larger(size, get(rad + i)));
  }
}

// Adds a to `sums` and b² to `squares`, and raises `largest` to c.
export function tallyColumns(a: usize, b: usize, c: usize, sums: usize, squares: usize, largest: usize): void {
  for (let i = first, n = end; i < n; i += 16) {
    put(sums + i, add(get(sums + i), get(a + i)));
    put(squares + i, add(get(squares + i), mul(get(b + i), get(b + i))));
    put(largest + i, larger(get(largest + i), get(c + i)));
  }
}

// Writes the sum of a, the sum of b² and the largest c, each as the first entry of its register.
export function tallyRow(a: usize, b: usize, c: usize, sums: usize, squares: usize, largest: usize): void {
  let sum = all(0), square = all(0), most = all(0);
  for (let i = first, n = end; i < n; i += 16) {
    sum = add(sum, get(a + i));
    square = add(square, mul(get(b + i), get(b + i)));
    most = larger(most, get(c + i));
  }
  store<f64>(sums, f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1));
  store<f64>(squares, f64x2.extract_lane(square, 0) + f64x2.extract_lane(square, 1));
  store<f64>(largest, max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1)));
}

// Scales the radii, and raises those that are not zero to the floor.
export function scaleRadii(rad: usize, factors: usize, floor: f64): void {
  const least = all(floor);
  for (let i = first, n = end; i < n; i += 16) {
    const r = get(rad + i);
    put(rad + i, where(nonzero(r), larger(mul(r, get(factors + i)), least)));
  }
}

// Scales a part of the midpoint. What falls below the floor moves into the radii.
export function scalePart(part: usize, rad: usize, factors: usize, floor: f64): void {
  const least = all(floor);
  for (let i = first, n = end; i < n; i += 16) {
    const x = get(part + i), scaled = mul(x, get(factors + i));
    const lost = where(nonzero(x), below(abs2(scaled), least));
    put(part + i, unless(lost, scaled));
    put(rad + i, add(get(rad + i), where(lost, least)));
  }
}

// `source + tail` becomes `head + rest + tail`, exactly, with whole units in `head`. Tells whether
// any rest is nonzero.
export function cut(source: usize, tail: usize, units: usize, head: usize, rest: usize): bool {
  let any = all(0);
  const rounder = all(ROUNDER);
  for (let i = first, n = end; i < n; i += 16) {
    const x = get(source + i), shift = mul(rounder, get(units + i));
    const rounded = sub(add(x, shift), shift), left = sub(x, rounded);
    const low = get(tail + i), sum = add(left, low);
    put(head + i, rounded);
    put(rest + i, sum);
    put(tail + i, sumError(left, low, sum));
    any = v128.or(any, nonzero(sum));
  }
  return v128.any_true(any);
}

// Upper bounds of |re + i·im|, for parts that are zero or normal.
export function moduli(re: usize, im: usize, out: usize): void {
  const one = all(1), margin = all(1 + 6 * UNIT);
  for (let i = first, n = end; i < n; i += 16) {
    const a = abs2(get(re + i)), b = abs2(get(im + i));
    const large = larger(a, b), ratio = f64x2.div(smaller(b, a), large);
    const root = f64x2.sqrt(add(one, mul(ratio, ratio)));
    const bound = mul(large, mul(root, margin));
    put(out + i, choose(where(nonzero(a), nonzero(b)), bound, add(a, b)));
  }
}

// An upper bound of weight·max(|x|, |y|) + rad that is zero or at least the floor. Tells whether
// any is nonzero. A NaN in y, a slice, is ignored: its rest is NaN too, and is in another factor.
export function errorFactor(weight: f64, x: usize, y: usize, rad: usize, out: usize, floor: f64): bool {
  let any = all(0);
  const by = all(weight), margin = all(SUM_FACTOR), least = all(floor);
  for (let i = first, n = end; i < n; i += 16) {
    const size = larger(abs2(get(x + i)), abs2(get(y + i)));
    const value = mul(add(mul(by, size), get(rad + i)), margin);
    put(out + i, where(nonzero(value), larger(value, least)));
    any = v128.or(any, nonzero(value));
  }
  return v128.any_true(any);
}
