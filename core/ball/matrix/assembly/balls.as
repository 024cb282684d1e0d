// The passes over ball matrices. A ball takes five slots, as ../planes.ts lists them: the real part
// and its low part, the imaginary part and its low part, and the radii.

// Slots: a part of X, its low part and radii; the same of Y; the same of X + scalar·Y, for ±1.
pass addBalls {
  const x = at(0, row), xLow = at(1, row), xRad = at(2, row);
  const y = at(3, row), yLow = at(4, row), yRad = at(5, row);
  const z = at(6, row), zLow = at(7, row), rad = at(8, row);
  const sign = all(scalar(0)), margin = held(SUM_FACTOR);
  each pair {
    const p = get(x + i), pLow = get(xLow + i);
    const q = mul(sign, get(y + i)), qLow = mul(sign, get(yLow + i));
    const high = add(p, q), carry = sumError(p, q, high), lows = add(pLow, qLow);
    const tail = add(carry, lows), sum = add(high, tail);
    const lost = add(abs2(sumError(pLow, qLow, lows)), abs2(sumError(carry, lows, tail)));
    put(z + i, sum);
    put(zLow + i, sumError(high, tail, sum));
    put(rad + i, mul(add(add(get(xRad + i), get(yRad + i)), lost), margin));
  }
}

// Slots: a ball, and an upper bound of its moduli.
pass magnitudes {
  const re = at(0, row), reLow = at(1, row), im = at(2, row), imLow = at(3, row);
  const rad = at(4, row), out = at(5, row), isComplex = has(2), margin = all(has(1) ? SUM_FACTOR : 1);
  each pair {
    const high = modulusUp(get(re + i), get(im + i), isComplex);
    const center = mul(add(high, modulusUp(get(reLow + i), get(imLow + i), isComplex)), margin);
    put(out + i, addUp(center, get(rad + i)));
  }
}

// Slots: a ball, and a lower bound of its moduli.
pass mignitudes {
  const re = at(0, row), reLow = at(1, row), im = at(2, row), imLow = at(3, row);
  const rad = at(4, row), out = at(5, row), isComplex = has(2), zero = all(0);
  each pair {
    const reach = addUp(modulusUp(get(reLow + i), get(imLow + i), isComplex), get(rad + i));
    const size = isComplex ? hypotDown(get(re + i), get(im + i)) : abs2(get(re + i));
    put(out + i, add(larger(subDown(size, reach), zero), mul(zero, size)));
  }
}

// Slots: radii, further radii, and their sum with the scalar. One of the last two summands is zero.
pass widenRadii {
  const old = at(0, row), extra = at(1, row), out = at(2, row);
  const shift = all(scalar(0)), unknown = held(NaN);
  each pair {
    const more = add(get(extra + i), shift);
    put(out + i, choose(f64x2.ge(more, all(0)), addUp(get(old + i), more), unknown));
  }
}

// Slots: P, Q, and an upper bound of scalar·P + Q. With the scalar 1 the product is exact.
pass combineUp {
  const p = at(0, row), q = at(1, row), out = at(2, row), factor = all(scalar(0)), isSum = scalar(0) == 1;
  each pair {
    put(out + i, addUp(isSum ? get(p + i) : mulUp(factor, get(p + i)), get(q + i)));
  }
}

// Slots: P, Q, and an upper bound of their quotients.
pass quotientsUp {
  const p = at(0, row), q = at(1, row), out = at(2, row);
  each pair {
    put(out + i, divUp(get(p + i), get(q + i)));
  }
}

// Slots: P, Q and R. Flags 1 unless each entry of P is below the product of those of Q and R, or
// below that of Q if there is no R.
pass findNotBelow {
  const p = at(0, row), q = at(1, row), r = at(2, row), isProduct = has(2);
  let count = all(0);
  each pair {
    let limit = get(q + i);
    if (isProduct) {
      limit = mul(limit, get(r + i));
      limit = sub(limit, where(nonzero(limit), neighborGap(limit)));
    }
    count = add(count, where(below(get(p + i), limit), all(1)));
  }
  flags = lane0(count) + lane1(count) == <f64>((to - from) >> 3) ? 0 : 1;
}

// Slots: radii. Flags 1 if one is not zero, and 2 if one is negative or not finite.
pass classifyRadii {
  const rad = at(0, row), infinity = held(Infinity);
  let some = all(0), bad = all(0);
  each pair {
    const r = get(rad + i);
    some = either(some, nonzero(r));
    bad = either(bad, v128.not(where(f64x2.ge(r, all(0)), below(r, infinity))));
  }
  flags = any(some) | any(bad) << 1;
}

// Slots: a part, exponents of the rows and of the columns, the scaled part, and a count that grows by
// one in each entry that has lost bits. Flags 1 if any has.
pass scalePlane {
  const x = at(0, row), ofRow = all(load<f64>(at(1, row))), ofColumn = at(2, row);
  const out = at(3, row), losses = at(4, row), normal = held(f64.MIN_NORMAL_VALUE);
  each pair {
    const value = get(x + i), e = add(ofRow, get(ofColumn + i)), step = exponentStep(e);
    const scaled = any(f64x2.ne(e, step)) ? ldexp(value, e) : mul(value, pow2(step));
    put(out + i, add(scaled, all(0)));
    const isTiny = where(nonzero(value), f64x2.le(abs2(scaled), normal));
    if (any(isTiny)) {
      const lost = where(isTiny, f64x2.ne(ldexp(scaled, f64x2.neg(e)), value));
      flags |= any(lost);
      if (has(4)) put(losses + i, add(get(losses + i), where(lost, all(ETA))));
    }
  }
}

// An upper bound of an entry's modulus over all members, for the norms.
@inline function entryUp(re: v128, reLow: v128, im: v128, imLow: v128, rad: v128, isComplex: bool): v128 {
  const size = modulusUp(re, im, isComplex), rest = add(add(abs2(reLow), abs2(imLow)), rad);
  return choose(nonzero(rest), mul(add(size, rest), all(SUM_FACTOR)), size);
}

// Slots: a ball; for each row the largest bound of an entry, their sum, and the sum of their squares
// after a product with the scalar.
pass boundRows {
  const re = at(0, row), reLow = at(1, row), im = at(2, row), imLow = at(3, row), rad = at(4, row);
  const out = at(5, row), isComplex = has(2), factor = all(scalar(0));
  let most = all(0), sum = all(0), squares = all(0);
  each pair {
    const size = entryUp(get(re + i), get(reLow + i), get(im + i), get(imLow + i), get(rad + i), isComplex);
    const scaled = mul(size, factor);
    most = larger(most, size);
    sum = add(sum, size);
    squares = add(squares, mul(scaled, scaled));
  }
  store<f64>(out, max(lane0(most), lane1(most)));
  store<f64>(out, lane0(sum) + lane1(sum), 8);
  store<f64>(out, lane0(squares) + lane1(squares), 16);
}

// Slots: a ball, and for each column the sum of those bounds.
pass boundColumns {
  const re = at(0, row), reLow = at(1, row), im = at(2, row), imLow = at(3, row), rad = at(4, row);
  const sums = at(5, row), isComplex = has(2);
  each pair {
    const size = entryUp(get(re + i), get(reLow + i), get(im + i), get(imLow + i), get(rad + i), isComplex);
    put(sums + i, add(get(sums + i), size));
  }
}
