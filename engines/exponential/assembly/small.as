// Scaling and squaring of a small real matrix in one call (../small.ts). Every product and sum is made of
// the fine terms of a mixed sum (docs/proofs/expm-auto.md, "Small matrices").
//
// A ball is three registers: its midpoint, its low part and its radii. Scalar 0 is the order.

// Stands for the underflow of a weight, and is itself far from underflow.
const LEAST_WEIGHT: f64 = 1e-270;
// `longSumUp` for up to 22 terms, which is the order and the four powers.
const TERMS_FACTOR: f64 = 1 + 64 * UNIT;
// Exceeds the sum of 1/k! from k = 24 on.
const TAIL: f64 = 2e-24;

@inline function ballAt(index: i32, thread: i32): usize { return register(3 * index, thread); }
@inline function partBytes(): usize { return register(1, 0) - register(0, 0); }

// Adds the ball at `coefficient`, whose parts are `gap` apart, times `bytes` of x to those of `sum`.
function addTerm(sum: usize, coefficient: usize, gap: usize, x: usize, bytes: usize): void {
  const c = load<f64>(coefficient), cLow = load<f64>(coefficient + gap), rad = load<f64>(coefficient + 2 * gap);
  const beyondMid = abs(cLow) + rad, part = partBytes();
  const size = (abs(c) + beyondMid) * SUM_FACTOR;
  const perHigh = (4 * UNIT * abs(cLow) + rad + LEAST_WEIGHT) * SUM_FACTOR;
  const perLow = (4 * UNIT * abs(c) + beyondMid + LEAST_WEIGHT) * SUM_FACTOR;
  addFine(sum, sum + part, sum + 2 * part, x, x + part, x + 2 * part, c, cLow, size, perHigh, perLow, 0, bytes);
}

// Starts `sum` as XY, or as zero if x is 0.
function startProduct(sum: usize, x: usize, y: usize): void {
  const line: usize = integer(0) << 3, whole = line * integer(0), part = partBytes();
  memory.fill(sum, 0, 3 * part);
  for (let i: usize = 0; x && i < whole; i += line) {
    for (let k: usize = 0; k < line; k += 8) addTerm(sum + i, x + i + k, part, y + k * integer(0), line);
  }
}

// Normalizes a sum, covers the roundings of its radii, and adds `extra` to them.
function finishSum(sum: usize, extra: f64, to: usize): void {
  const from: usize = 0, low = sum + partBytes(), rad = low + partBytes();
  const more = all(extra), margin = held(TERMS_FACTOR);
  each pair {
    const a = get(sum + i), b = get(low + i), total = add(a, b);
    put(sum + i, total);
    put(low + i, sumError(a, b, total));
    put(rad + i, mul(add(get(rad + i), more), margin));
  }
}

// Runs as one row of all entries. Slots: the three parts of A, those of exp(A), and the balls 1/k! for
// k < 24. Scalar 1 is the most halvings; flags 1 if they do not suffice.
pass exponentiateSmall {
  const n = integer(0), part = partBytes(), identity = ballAt(0, thread), b = ballAt(1, thread);
  let x = ballAt(5, thread), y = ballAt(6, thread), norm: f64 = 0;
  memory.fill(identity, 0, 3 * part);
  for (let p = 0; p < 3; p++) memory.copy(x + p * part, at(p, 0), to);
  for (let i = 0; i < n; i++) {
    let sum: f64 = 0;
    for (let entry = x + (i * n << 3), j = 0; j < n; j++, entry += 8) {
      sum += abs(load<f64>(entry)) + abs(load<f64>(entry + part)) + load<f64>(entry + 2 * part);
    }
    norm = max(norm, sum * SUM_FACTOR);
    store<f64>(identity + (i * (n + 1) << 3), 1);
  }
  const halvings = max(0, exponentOf(norm) + 1);
  if (halvings > integer(1)) return 1;

  memory.fill(y, 0, 24);
  store<f64>(y, powerOfTwo(-halvings));
  startProduct(b, 0, 0);
  addTerm(b, y, 8, x, to);
  finishSum(b, 0, to);
  for (let k = 2; k <= 4; k++) {
    startProduct(ballAt(k, thread), ballAt(k - (k >> 1), thread), ballAt(k >> 1, thread));
    finishSum(ballAt(k, thread), 0, to);
  }
  for (let degree = 20; degree >= -4 * halvings; degree -= 4) {
    startProduct(y, degree == 20 ? 0 : degree < 0 ? x : ballAt(4, thread), x);
    for (let r = 3; r >= 0 && degree >= 0; r--) addTerm(y, at(6, 0) + 24 * (degree + r), 8, ballAt(r, thread), to);
    finishSum(y, degree == 0 ? TAIL * min(1, norm) + LEAST_WEIGHT : 0, to);
    const kept = x;
    x = y;
    y = kept;
  }
  for (let p = 0; p < 3; p++) memory.copy(at(3 + p, 0), x + p * part, to);
}
