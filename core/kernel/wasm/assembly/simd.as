// What all passes share. `deno task build:kernel` joins this file with those of every other
// `assembly` folder and compiles them into ../passes_module.ts, without relaxed SIMD: each operation
// is rounded to nearest on its own.
//
// A line `pass NAME {` starts a function that ../pass.ts calls for the bytes `from` to `to` of each
// `row`, and that returns `flags`. A block `each pair {` runs for i = from, from + 16, and so on. For an
// odd last entry it runs with loads that put zero in the second lane, and stores that drop that lane.
// Constants stand before such a block, because V8 does not move them there.

const REGISTERS: usize = 128, ZERO: usize = 248, SCALARS: usize = 256, SLOTS: usize = 1280;

// The address of a slot's row, whether it has data, and the bytes between the entries of that row.
@inline function at(slot: i32, row: i32): usize {
  return load<u32>(slot << 4, SLOTS) + <usize>row * load<u32>(slot << 4, SLOTS + 4);
}
@inline function has(slot: i32): bool { return load<u32>(slot << 4, SLOTS + 12) != 0; }
@inline function spacing(slot: i32): usize { return load<u32>(slot << 4, SLOTS + 8); }
@inline function scalar(index: i32): f64 { return load<f64>(index << 3, SCALARS); }
@inline function integer(index: i32): i32 { return <i32>scalar(index); }

// The address of one of the rows that a thread has to itself.
@inline function register(index: i32, thread: i32): usize {
  return load<u32>(REGISTERS) + <usize>thread * load<u32>(REGISTERS + 4) +
    <usize>index * load<u32>(REGISTERS + 8);
}

@inline function all(x: f64): v128 { return f64x2.splat(x); }
// A constant that the compilers cannot see through, and so keep in a register. They would build one
// that they know anew in each round of a loop. The word at ZERO is never written.
@inline function held(x: f64): v128 { return all(x + load<f64>(ZERO)); }
@inline function get(at: usize): v128 { return v128.load(at); }
@inline function put(at: usize, x: v128): void { v128.store(at, x); }
@inline function getOne(at: usize): v128 { return v128.load64_zero(at); }
@inline function putOne(at: usize, x: v128): void { v128.store64_lane(at, x, 0); }

// The entries for the bytes from i on, of a row whose entries are `step` bytes apart.
@inline function gather(row: usize, i: usize, step: usize): v128 {
  return v128.load64_lane(row + ((i >> 3) + 1) * step, gatherOne(row, i, step), 1);
}
@inline function gatherOne(row: usize, i: usize, step: usize): v128 { return getOne(row + (i >> 3) * step); }

@inline function add(a: v128, b: v128): v128 { return f64x2.add(a, b); }
@inline function sub(a: v128, b: v128): v128 { return f64x2.sub(a, b); }
@inline function mul(a: v128, b: v128): v128 { return f64x2.mul(a, b); }
@inline function abs2(x: v128): v128 { return f64x2.abs(x); }
@inline function lane0(x: v128): f64 { return f64x2.extract_lane(x, 0); }
@inline function lane1(x: v128): f64 { return f64x2.extract_lane(x, 1); }

// Masks have all bits set in the entries where they hold. NaN is nonzero, and below nothing.
@inline function nonzero(x: v128): v128 { return f64x2.ne(x, all(0)); }
@inline function below(a: v128, b: v128): v128 { return f64x2.lt(a, b); }
@inline function either(a: v128, b: v128): v128 { return v128.or(a, b); }
@inline function where(mask: v128, x: v128): v128 { return v128.and(mask, x); }
@inline function unless(mask: v128, x: v128): v128 { return v128.andnot(x, mask); }
@inline function choose(mask: v128, yes: v128, no: v128): v128 { return v128.bitselect(yes, no, mask); }
@inline function any(mask: v128): i32 { return <i32>v128.any_true(mask); }

// b if it is larger or smaller than a, else a: a NaN in a stays, and one in b is ignored.
@inline function larger(a: v128, b: v128): v128 { return f64x2.pmax(a, b); }
@inline function smaller(a: v128, b: v128): v128 { return f64x2.pmin(a, b); }
