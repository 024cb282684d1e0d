// SX + sign·XT = C for small real quasi-triangular S and T (../triangular_sylvester.ts).

// Subtracts `factor` times the entries at x from those at y, between two of their bytes.
function subtractRow(y: usize, factor: f64, x: usize, from: usize, to: usize): void {
  const by = all(factor);
  each pair {
    put(y + i, sub(get(y + i), mul(by, get(x + i))));
  }
}

// Gaussian elimination on at most four equations, in rows of 48 bytes with the right side at byte 32,
// where the solution ends up. As `solveBlock` in ../small_sylvester.ts.
function solveSmall(system: usize, order: i32, floor: f64): void {
  const end = system + 48 * order;
  for (let k: usize = 0, top = system; top < end; k += 8, top += 48) {
    let best = top;
    for (let line = top + 48; line < end; line += 48) {
      if (abs(load<f64>(line + k)) > abs(load<f64>(best + k))) best = line;
    }
    if (best != top) swapBytes(top, best, 48);
    if (abs(load<f64>(top + k)) < floor) store<f64>(top + k, floor);
    const pivot = load<f64>(top + k);
    for (let line = top + 48; line < end; line += 48) subtractRow(line, load<f64>(line + k) / pivot, top, 0, 48);
  }
  for (let k = order - 1; k >= 0; k--) {
    const line = system + 48 * k;
    let sum = load<f64>(line, 32);
    for (let j = k + 1; j < order; j++) sum -= load<f64>(line + (j << 3)) * load<f64>(system + 48 * j, 32);
    store<f64>(line, sum / load<f64>(line + (k << 3)), 32);
  }
}

// Entry (i, j) of the block in a slot. Scalars 0 to 2 are the strides.
@inline function place(slot: i32, i: i32, j: i32): usize { return at(slot, 0) + <usize>(i * integer(slot) + j << 3); }
@inline function entryOf(slot: i32, i: i32, j: i32): f64 { return load<f64>(place(slot, i, j)); }

// Runs as one row of 24 entries. Slots: S, T and C, which X overwrites. Further scalars: the rows and
// columns of C, the sign, and the floor of the pivots.
pass solveQuasiTriangular {
  const n = integer(4), bytes: usize = n << 3, sign = scalar(5), system = register(0, thread);
  for (let end = integer(3); end > 0;) {
    const rows = end > 1 && entryOf(0, end - 1, end - 2) != 0 ? 2 : 1, first = end - rows;
    for (let col = 0; col < n;) {
      const cols = col + 1 < n && entryOf(1, col + 1, col) != 0 ? 2 : 1;
      for (let e = 0, line = system; e < rows * cols; e++, line += 48) {
        const i = cols == 2 ? e >> 1 : e, j = e - i * cols;
        put(line, all(0));
        put(line + 16, all(0));
        put(line + 32, getOne(place(2, first + i, col + j)));
        for (let k = 0; k < rows; k++) store<f64>(line + (k * cols + j << 3), entryOf(0, first + i, first + k));
        for (let k = 0; k < cols; k++) {
          const coefficient = line + (i * cols + k << 3);
          store<f64>(coefficient, load<f64>(coefficient) + sign * entryOf(1, col + k, col + j));
        }
      }
      solveSmall(system, rows * cols, scalar(6));
      for (let e = 0; e < rows * cols; e++) {
        const i = cols == 2 ? e >> 1 : e, j = e - i * cols, x = load<f64>(system + 48 * e, 32);
        store<f64>(place(2, first + i, col + j), x);
        subtractRow(place(2, first + i, 0), sign * x, place(1, col + j, 0), col + cols << 3, bytes);
      }
      col += cols;
    }
    for (let i = 0; i < first; i++) {
      for (let k = first; k < end; k++) subtractRow(place(2, i, 0), entryOf(0, i, k), place(2, k, 0), 0, bytes);
    }
    end = first;
  }
}
