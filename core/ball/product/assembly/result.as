// The passes over the result of a split product (docs/proofs.md, "Split products").

// Adds the best of Hölder's three bounds, from the 1-, 2- and ∞-norms of a row and of the columns.
// A NaN reaches the 2-norms.
export function addHolder(rad: usize, p1: f64, p2: f64, pMax: f64, q1: usize, q2: usize, qMax: usize): void {
  const row1 = all(p1), row2 = all(p2), rowMax = all(pMax);
  for (let i = first, n = end; i < n; i += 16) {
    const bound = smaller(
      smaller(mul(row2, get(q2 + i)), mul(row1, get(qMax + i))),
      mul(rowMax, get(q1 + i))
    );
    put(rad + i, add(get(rad + i), bound));
  }
}

// Adds x to high + low, and what that loses to the radii.
export function addPart(high: usize, low: usize, rad: usize, x: usize): void {
  for (let i = first, n = end; i < n; i += 16) {
    const a = get(high + i), b = get(x + i), sum = add(a, b), carry = sumError(a, b, sum);
    const old = get(low + i), tail = add(old, carry);
    put(rad + i, add(get(rad + i), abs2(sumError(old, carry, tail))));
    put(high + i, sum);
    put(low + i, tail);
  }
}

// Two powers of two on one side of 1, with the product row·column.
export function splitScale(row: f64, columns: usize, early: usize, late: usize): void {
  const factor = all(row), one = all(1);
  for (let i = first, n = end; i < n; i += 16) {
    const column = get(columns + i);
    const opposite = v128.xor(below(factor, one), below(column, one));
    put(early + i, mul(factor, choose(opposite, column, one)));
    put(late + i, choose(opposite, one, column));
  }
}

// Scales the radii back, with η for the underflow of those that are not zero.
export function unscaleRadii(rad: usize, early: usize, late: usize): void {
  const eta = all(ETA);
  for (let i = first, n = end; i < n; i += 16) {
    const r = get(rad + i), scaled = mul(mul(r, get(early + i)), get(late + i));
    put(rad + i, add(scaled, where(nonzero(r), eta)));
  }
}

// Scales a part of the midpoint back, and adds η to the radius where it may have underflowed.
export function unscalePart(part: usize, rad: usize, early: usize, late: usize): void {
  const normal = all(f64.MIN_NORMAL_VALUE);
  for (let i = first, n = end; i < n; i += 16) {
    const x = get(part + i), scaled = mul(mul(x, get(early + i)), get(late + i));
    const tiny = where(nonzero(x), f64x2.le(abs2(scaled), normal));
    put(part + i, scaled);
    if (!v128.any_true(tiny)) continue;
    put(rad + i, choose(tiny, mul(add(get(rad + i), all(ETA)), all(SUM_FACTOR)), get(rad + i)));
  }
}
