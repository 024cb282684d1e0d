// The passes over floating-point matrices.

// |re + i·im|, to the bit as `modulusAt` in ../arithmetic.ts gives it.
@inline function modulus(re: v128, im: v128): v128 {
  const square = add(mul(re, re), mul(im, im)), root = f64x2.sqrt(square);
  const isSafe = isSafeSquare(square);
  return i64x2.all_true(isSafe) ? root : choose(isSafe, root, farModulus(abs2(re), abs2(im)));
}

@inline function isSafeSquare(x: v128): v128 { return where(below(all(1e-290), x), below(x, all(1e290))); }

function farModulus(a: v128, b: v128): v128 {
  const large = larger(a, b), ratio = f64x2.div(smaller(b, a), large);
  return choose(below(all(0), ratio), mul(large, f64x2.sqrt(add(all(1), mul(ratio, ratio)))), add(a, b));
}

// Slots: X, Y and sX + tY. Scalars: s and t.
pass combine {
  const x = at(0, row), y = at(1, row), out = at(2, row), s = all(scalar(0)), t = all(scalar(1));
  each pair {
    put(out + i, add(mul(s, get(x + i)), mul(t, get(y + i))));
  }
}

// Slots: X, and X without the entries that are smaller than the scalar.
pass dropTiny {
  const x = at(0, row), out = at(1, row), floor = all(scalar(0));
  each pair {
    const value = get(x + i);
    put(out + i, unless(below(abs2(value), floor), value));
  }
}

// Slots: two arrays. Flags 1 if an entry is not finite.
pass findNonFinite {
  const x = at(0, row), y = at(1, row);
  let poison = all(0);
  each pair {
    const a = get(x + i), b = get(y + i);
    poison = either(poison, either(sub(a, a), sub(b, b)));
  }
  flags = any(poison);
}

// Slots: the parts of a matrix; for each row the largest modulus, the sum of the moduli, the sum of
// their squares after a product with the scalar, and the number of nonzero entries.
pass measureRows {
  const re = at(0, row), im = at(1, row), out = at(2, row), isComplex = has(1);
  const factor = all(scalar(0)), one = held(1);
  let most = all(0), sum = all(0), squares = all(0), count = all(0);
  each pair {
    const size = isComplex ? modulus(get(re + i), get(im + i)) : abs2(get(re + i));
    const scaled = mul(size, factor);
    most = larger(most, size);
    sum = add(sum, size);
    squares = add(squares, mul(scaled, scaled));
    count = add(count, where(nonzero(size), one));
  }
  const total = lane0(sum) + lane1(sum);
  store<f64>(out, total == total ? max(lane0(most), lane1(most)) : NaN);
  store<f64>(out, total, 8);
  store<f64>(out, lane0(squares) + lane1(squares), 16);
  store<f64>(out, lane0(count) + lane1(count), 24);
}

// Slots: the parts of a matrix; for each column the sum of its moduli, and the largest.
pass measureColumns {
  const re = at(0, row), im = at(1, row), sums = at(2, row), most = at(3, row);
  const isComplex = has(1);
  each pair {
    const size = isComplex ? modulus(get(re + i), get(im + i)) : abs2(get(re + i));
    put(sums + i, add(get(sums + i), size));
    put(most + i, larger(get(most + i), size));
  }
}

// Slots: the rows or columns of X, and a matrix that gets them as its rows.
pass copyLines {
  const x = at(0, row), out = at(1, row), step = spacing(0);
  each pair {
    put(out + i, gather(x, i, step));
  }
}

// Slots: the rows of X, its columns, and sX + tXᵀ. Scalars: s and t.
pass combineTransposed {
  const x = at(0, row), y = at(1, row), out = at(2, row), step = spacing(1);
  const s = all(scalar(0)), t = all(scalar(1));
  each pair {
    put(out + i, add(mul(s, get(x + i)), mul(t, gather(y, i, step))));
  }
}

// Slots: the rows of X and its columns. Flags 1 unless X is Xᵀ times the scalar.
pass findAsymmetry {
  const x = at(0, row), y = at(1, row), step = spacing(1), sign = all(scalar(0));
  let differs = all(0);
  to = min(to, <usize>(row + 1) << 3);
  each pair {
    differs = either(differs, f64x2.ne(get(x + i), mul(sign, gather(y, i, step))));
  }
  flags = any(differs);
}

// Slots: the columns of X, and its rows, which get them times the scalar below the diagonal.
pass mirrorLines {
  const x = at(0, row), out = at(1, row), step = spacing(0), sign = all(scalar(0));
  to = min(to, <usize>row << 3);
  each pair {
    put(out + i, add(all(0), mul(sign, gather(x, i, step))));
  }
}

// Slots: X, for each column of the result the index of one of X, and the result.
pass pickColumns {
  const x = at(0, row), index = at(1, row), out = at(2, row);
  for (let i = from; i < to; i += 8) {
    store<f64>(out + i, load<f64>(x + (<usize>load<f64>(index + i) << 3)));
  }
}

// Slots: X, Y, and in each entry the smaller of the two, or with a scalar the larger. NaN if either is.
pass extremes {
  const x = at(0, row), y = at(1, row), out = at(2, row), isLarger = scalar(0) != 0;
  each pair {
    put(out + i, isLarger ? f64x2.max(get(x + i), get(y + i)) : f64x2.min(get(x + i), get(y + i)));
  }
}
