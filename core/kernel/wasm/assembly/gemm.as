// The matrix product in AssemblyScript. `deno task build:kernel` compiles it into ../gemm_module.ts.
// RELAXED is set by the build. All addresses are in bytes; the layout is chosen in ../gemm.ts.
//
// B is packed into panels of NR columns, and each task packs its rows of A into panels of MR rows.
// A panel starts with the range of k outside which it is zero, so triangular and banded operands
// cost only their share. A task sums its block of C in a buffer of whole tiles.

const MR: i32 = 3;
const NR: i32 = 6;
const KC: i32 = 320;
const CHUNK: i32 = 24;
const HEADER: i32 = 16;

// The job: 32-bit fields at the start of the memory, in the order of `words.set` in ../gemm.ts.
@inline function field(index: i32): i32 { return load<i32>(index << 2); }

@inline function madd(a: v128, b: v128, c: v128): v128 {
  if (RELAXED) return f64x2.relaxed_madd(a, b, c);
  return f64x2.add(f64x2.mul(a, b), c);
}

// Writes the header of a packed panel: the first k with a nonzero entry, and one past the last.
function markRange(panel: usize, width: i32): void {
  const data = panel + HEADER;
  let first = 0, end = field(2) * width;
  while (first < end && load<f64>(data + (first << 3)) == 0) first++;
  while (first < end && load<f64>(data + ((end - 1) << 3)) == 0) end--;
  store<i32>(panel, first / width);
  store<i32>(panel, (end + width - 1) / width, 4);
}

function packColumns(task: i32): void {
  const n = field(1), k = field(2), alongK = field(7), alongN = field(8);
  const bytes = HEADER + k * NR * 8, first = task * field(13), end = min(n, first + field(13));
  for (let top = 0; top < k; top += 16) {
    const bottom = min(k, top + 16);
    for (let j = first; j < end; j += NR) {
      let to: usize = field(11) + (j / NR) * bytes + HEADER + top * NR * 8;
      let from: usize = field(6) + top * alongK + j * alongN;
      for (let p = top; p < bottom; p++, to += NR * 8, from += alongK) {
        if (alongN == 8 && j + NR <= n) {
          v128.store(to, v128.load(from));
          v128.store(to, v128.load(from, 16), 16);
          v128.store(to, v128.load(from, 32), 32);
        } else {
          for (let q = 0; q < NR; q++) {
            store<f64>(to + (q << 3), j + q < n ? load<f64>(from + q * alongN) : 0);
          }
        }
      }
    }
  }
  for (let j = first; j < end; j += NR) markRange(field(11) + (j / NR) * bytes, NR);
}

function packRows(panel: usize, row: i32): void {
  const m = field(0), k = field(2), alongM = field(4), alongK = field(5);
  const sign: f64 = field(18) ? -1 : 1, second = row + 1 < m, third = row + 2 < m;
  let from: usize = field(3) + row * alongM, to = panel + HEADER;
  for (let p = 0; p < k; p++, from += alongK, to += MR * 8) {
    store<f64>(to, sign * load<f64>(from));
    store<f64>(to, second ? sign * load<f64>(from + alongM) : 0, 8);
    store<f64>(to, third ? sign * load<f64>(from + 2 * alongM) : 0, 16);
  }
  markRange(panel, MR);
}

@inline function addRow(c: usize, x: v128, y: v128, z: v128): void {
  v128.store(c, f64x2.add(v128.load(c), x));
  v128.store(c, f64x2.add(v128.load(c, 16), y), 16);
  v128.store(c, f64x2.add(v128.load(c, 32), z), 32);
}

// Adds `steps` outer products, at least one, to a tile. Nine accumulators: more would spill.
function tile(a: usize, b: usize, steps: i32, c: usize, stride: i32): void {
  let c00 = f64x2.splat(0), c01 = c00, c02 = c00, c10 = c00, c11 = c00, c12 = c00;
  let c20 = c00, c21 = c00, c22 = c00;
  const end = a + steps * MR * 8;
  do {
    const b0 = v128.load(b), b1 = v128.load(b, 16), b2 = v128.load(b, 32);
    let x = v128.load64_splat(a);
    c00 = madd(x, b0, c00); c01 = madd(x, b1, c01); c02 = madd(x, b2, c02);
    x = v128.load64_splat(a, 8);
    c10 = madd(x, b0, c10); c11 = madd(x, b1, c11); c12 = madd(x, b2, c12);
    x = v128.load64_splat(a, 16);
    c20 = madd(x, b0, c20); c21 = madd(x, b1, c21); c22 = madd(x, b2, c22);
    a += MR * 8;
    b += NR * 8;
  } while (a != end);
  addRow(c, c00, c01, c02);
  addRow(c + stride, c10, c11, c12);
  addRow(c + 2 * stride, c20, c21, c22);
}

@inline function lower(x: v128): v128 { return v128.shuffle<f64>(x, x, 0, 0); }
@inline function upper(x: v128): v128 { return v128.shuffle<f64>(x, x, 1, 1); }

// Adds the outer products from k = `from` on, CHUNK of them, to `count` tiles, one below the other.
// The engine checks the bounds of each load from memory, but not of one from the stack: so the
// chunk of B is held in locals. Each marked block is two steps; the build repeats it, with # for
// 0, 1, 2 and so on.
function column(a: usize, aBytes: i32, b: usize, from: i32, c: usize, stride: i32, count: i32): void {
  // repeat 12
  const p# = v128.load(b, 96 * #), q# = v128.load(b, 96 * # + 16), r# = v128.load(b, 96 * # + 32);
  const s# = v128.load(b, 96 * # + 48), t# = v128.load(b, 96 * # + 64), u# = v128.load(b, 96 * # + 80);
  // end
  for (; count > 0; count--, a += aBytes, c += MR * stride) {
    if (load<i32>(a) >= from + CHUNK || load<i32>(a, 4) <= from) continue;
    const at = a + HEADER + from * MR * 8;
    let c00 = f64x2.splat(0), c01 = c00, c02 = c00, c10 = c00, c11 = c00, c12 = c00;
    let c20 = c00, c21 = c00, c22 = c00, x = c00, pair = c00;
    // repeat 12
    pair = v128.load(at, 48 * #); x = lower(pair);
    c00 = madd(x, p#, c00); c01 = madd(x, q#, c01); c02 = madd(x, r#, c02);
    x = upper(pair);
    c10 = madd(x, p#, c10); c11 = madd(x, q#, c11); c12 = madd(x, r#, c12);
    pair = v128.load(at, 48 * # + 16); x = lower(pair);
    c20 = madd(x, p#, c20); c21 = madd(x, q#, c21); c22 = madd(x, r#, c22);
    x = upper(pair);
    c00 = madd(x, s#, c00); c01 = madd(x, t#, c01); c02 = madd(x, u#, c02);
    pair = v128.load(at, 48 * # + 32); x = lower(pair);
    c10 = madd(x, s#, c10); c11 = madd(x, t#, c11); c12 = madd(x, u#, c12);
    x = upper(pair);
    c20 = madd(x, s#, c20); c21 = madd(x, t#, c21); c22 = madd(x, u#, c22);
    // end
    addRow(c, c00, c01, c02);
    addRow(c + stride, c10, c11, c12);
    addRow(c + 2 * stride, c20, c21, c22);
  }
}

// Stores or adds `bytes` bytes of a row of the buffer in C.
function deliver(to: usize, from: usize, bytes: usize): void {
  if (!field(17)) return memory.copy(to, from, bytes);
  let i: usize = 0;
  for (; i + 16 <= bytes; i += 16) v128.store(to + i, f64x2.add(v128.load(to + i), v128.load(from + i)));
  if (i < bytes) store<f64>(to + i, load<f64>(to + i) + load<f64>(from + i));
}

function multiplyBlock(task: i32, thread: i32): void {
  const m = field(0), n = field(1), k = field(2);
  const height = field(14), width = field(15), across = (n + width - 1) / width;
  const top = (task / across) * height, bottom = min(m, top + height);
  const left = (task % across) * width, right = min(n, left + width), isUpper = field(19) != 0;
  if (isUpper && right <= top) return;
  const aBytes = HEADER + k * MR * 8, bBytes = HEADER + k * NR * 8, stride = width * 8;
  const packed: usize = field(12) + thread * field(20), sums: usize = packed + field(21);
  memory.fill(sums, 0, height * stride);
  for (let i = top; i < bottom; i += MR) packRows(packed + ((i - top) / MR) * aBytes, i);
  const blocks = (k + KC - 1) / KC, depth = ((k + blocks - 1) / blocks + CHUNK - 1) / CHUNK * CHUNK;
  for (let start = 0; start < k; start += depth) {
    for (let j = left; j < right; j += NR) {
      const b: usize = field(11) + (j / NR) * bBytes, c: usize = sums + (j - left) * 8;
      let first = max(start, load<i32>(b));
      const end = min(start + depth, load<i32>(b, 4));
      const last = isUpper ? min(bottom, j + NR) : bottom;
      for (; first + CHUNK <= end; first += CHUNK) {
        column(packed, aBytes, b + HEADER + first * NR * 8, first, c, stride, (last - top + MR - 1) / MR);
      }
      for (let i = top, a = packed; i < last; i += MR, a += aBytes) {
        const p = max(first, load<i32>(a)), steps = min(end, load<i32>(a, 4)) - p;
        if (steps <= 0) continue;
        tile(a + HEADER + p * MR * 8, b + HEADER + p * NR * 8, steps, c + (i - top) * stride, stride);
      }
    }
  }
  for (let i = top; i < bottom; i++) {
    deliver(field(9) + i * field(10) + left * 8, sums + (i - top) * stride, (right - left) * 8);
  }
}

// Runs one task of the job. Those that pack B come first, and end before any other starts.
export function work(task: i32, from: usize, to: usize, thread: i32): i32 {
  const packing = field(16);
  if (task < packing) packColumns(task);
  else multiplyBlock(task - packing, thread);
  return 0;
}
