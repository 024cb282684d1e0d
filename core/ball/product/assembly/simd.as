// What the passes share. `deno task build:kernel` joins the files of this folder and compiles them
// into ../passes_module.ts, without relaxed SIMD: each operation is rounded to nearest on its own.
//
// A register is the address of a row of doubles (../lanes.ts). A pass runs over the bytes from
// `first` to `end` of its registers, two entries at a time. Constants stand before the loops,
// because V8 does not move them there.

const UNIT: f64 = 1.0 / 9007199254740992.0;
const ETA: f64 = f64.MIN_VALUE;
// A computed sum of at most 16 nonnegative doubles, times this, bounds the exact one.
const SUM_FACTOR: f64 = 1 + 32 * UNIT;

let first: usize = 0, end: usize = 0;

export function span(from: usize, to: usize): void {
  first = from;
  end = to;
}

@inline function all(x: f64): v128 { return f64x2.splat(x); }
@inline function get(at: usize): v128 { return v128.load(at); }
@inline function put(at: usize, x: v128): void { v128.store(at, x); }
@inline function add(a: v128, b: v128): v128 { return f64x2.add(a, b); }
@inline function sub(a: v128, b: v128): v128 { return f64x2.sub(a, b); }
@inline function mul(a: v128, b: v128): v128 { return f64x2.mul(a, b); }
@inline function abs2(x: v128): v128 { return f64x2.abs(x); }

// Masks have all bits set in the entries where they hold. NaN is nonzero, and below nothing.
@inline function nonzero(x: v128): v128 { return f64x2.ne(x, all(0)); }
@inline function below(a: v128, b: v128): v128 { return f64x2.lt(a, b); }
@inline function where(mask: v128, x: v128): v128 { return v128.and(mask, x); }
@inline function unless(mask: v128, x: v128): v128 { return v128.andnot(x, mask); }
@inline function choose(mask: v128, yes: v128, no: v128): v128 { return v128.bitselect(yes, no, mask); }

// b if it is larger or smaller than a, else a: a NaN in a stays, and one in b is ignored.
@inline function larger(a: v128, b: v128): v128 { return f64x2.pmax(a, b); }
@inline function smaller(a: v128, b: v128): v128 { return f64x2.pmin(a, b); }

// As in ../binary64.ts.
@inline function sumError(a: v128, b: v128, sum: v128): v128 {
  const fromB = sub(sum, a);
  return add(sub(a, sub(sum, fromB)), sub(b, fromB));
}

export function fill(out: usize, x: f64): void {
  const value = all(x);
  for (let i = first, n = end; i < n; i += 16) put(out + i, value);
}

// Makes `high` the double nearest to high + low.
export function normalize(high: usize, low: usize): void {
  for (let i = first, n = end; i < n; i += 16) {
    const a = get(high + i), b = get(low + i), sum = add(a, b);
    put(high + i, sum);
    put(low + i, sumError(a, b, sum));
  }
}

export function multiplyBy(x: usize, factor: f64): void {
  const by = all(factor);
  for (let i = first, n = end; i < n; i += 16) put(x + i, mul(get(x + i), by));
}
