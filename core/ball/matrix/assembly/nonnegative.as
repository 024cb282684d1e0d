// The passes around a product of nonnegative matrices (docs/proofs.md, "Nonnegative products").

// Slots: P. Flags 1 unless each entry is zero or lies between the two scalars.
pass findOutOfRange {
  const p = at(0, row), least = all(scalar(0)), most = all(scalar(1));
  let outside = all(0);
  each pair {
    const x = get(p + i);
    outside = either(outside, unless(where(f64x2.ge(x, least), f64x2.le(x, most)), nonzero(x)));
  }
  flags = any(outside);
}

// Slots: P, exponents of the rows and of the columns, and the scaled P. Its positive entries are at
// least the scalar, and negative ones become NaN.
pass liftNonnegative {
  const p = at(0, row), ofRow = all(load<f64>(at(1, row))), ofColumn = at(2, row), out = at(3, row);
  const floor = all(scalar(0)), unknown = held(NaN);
  each pair {
    const x = get(p + i), scaled = larger(mul(x, pow2(add(ofRow, get(ofColumn + i)))), floor);
    put(out + i, where(nonzero(x), choose(below(all(0), x), scaled, unknown)));
  }
}

// Slots: a computed product, the exponents of its rows and columns, and its bound. The scalar covers
// the roundings of the kernel.
pass lowerNonnegative {
  const p = at(0, row), ofRow = all(load<f64>(at(1, row))), ofColumn = at(2, row), out = at(3, row);
  const margin = all(scalar(0)), eta = held(ETA);
  each pair {
    const x = get(p + i), e = f64x2.neg(add(ofRow, get(ofColumn + i)));
    put(out + i, where(nonzero(x), add(ldexp(mul(x, margin), e), eta)));
  }
}
