// The steps of Gauss and Jordan on eight columns (../gauss_jordan.ts).

function swapBytes(a: usize, b: usize, to: usize): void {
  const from: usize = 0;
  each pair {
    const kept = get(a + i);
    put(a + i, get(b + i));
    put(b + i, kept);
  }
}

// The row from `first` on whose entry at this address, in rows of 64 bytes, is largest.
function pivotRow(column: usize, first: i32, n: i32): i32 {
  let best = first, largest: f64 = -1;
  for (let i = first; i < n; i++) {
    const size = abs(load<f64>(column + (i << 6)));
    if (size > largest) {
      largest = size;
      best = i;
    }
  }
  return best;
}

// Subtracts from each row of the panel its entry k times the pivot's row, with that entry taken as zero.
function eliminateColumn(panel: usize, pivot: usize, k: i32, n: i32): void {
  const p0 = get(pivot), p1 = get(pivot + 16), p2 = get(pivot + 32), p3 = get(pivot + 48);
  const column = all(<f64>k), m0 = f64x2.eq(f64x2(0, 1), column), m1 = f64x2.eq(f64x2(2, 3), column);
  const m2 = f64x2.eq(f64x2(4, 5), column), m3 = f64x2.eq(f64x2(6, 7), column);
  for (let line = panel, end = panel + (n << 6); line < end; line += 64) {
    if (line == pivot) continue;
    const factor = v128.load64_splat(line + (k << 3));
    put(line, sub(unless(m0, get(line)), mul(factor, p0)));
    put(line + 16, sub(unless(m1, get(line + 16)), mul(factor, p1)));
    put(line + 32, sub(unless(m2, get(line + 32)), mul(factor, p2)));
    put(line + 48, sub(unless(m3, get(line + 48)), mul(factor, p3)));
  }
}

// Runs as one row. Slots: the whole matrix, room for eight of its columns, and for each step the row
// that it exchanged and its pivot. Scalars: the order, the first column and the number of columns. Flags 1 at a
// pivot that is zero or NaN.
pass eliminatePanel {
  const n = integer(0), first = integer(1), width = integer(2), stride: usize = n << 3;
  const a = at(0, 0), panel = at(1, 0);
  if (width < 8) memory.fill(panel, 0, n << 6);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < width; j++) store<f64>(panel + (i << 6) + (j << 3), load<f64>(a + i * stride + (first + j << 3)));
  }
  for (let k = 0; k < width; k++) {
    const step = first + k, best = pivotRow(panel + (k << 3), step, n), pivot = panel + (step << 6);
    store<f64>(at(2, 0) + (step << 3), <f64>best);
    swapBytes(pivot, panel + (best << 6), 64);
    swapBytes(a + step * stride, a + best * stride, stride);
    const value = load<f64>(pivot + (k << 3));
    if (!(abs(value) > 0)) return 1;
    store<f64>(at(3, 0) + (step << 3), value);
    store<f64>(pivot + (k << 3), 1);
    for (let j = 0; j < 64; j += 16) put(pivot + j, f64x2.div(get(pivot + j), all(value)));
    eliminateColumn(panel, pivot, k, n);
  }
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < width; j++) store<f64>(a + i * stride + (first + j << 3), load<f64>(panel + (i << 6) + (j << 3)));
  }
}
