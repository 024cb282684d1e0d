// Products of a matrix and a vector (../gemv.ts).

// Slots: the matrix, x, and for each row its product with x.
pass dotRows {
  const a = at(0, row), x = at(1, row);
  let sum = all(0), other = all(0);
  for (; from + 32 <= to; from += 32) {
    sum = add(sum, mul(get(a + from), get(x + from)));
    other = add(other, mul(get(a + from + 16), get(x + from + 16)));
  }
  each pair {
    sum = add(sum, mul(get(a + i), get(x + i)));
  }
  sum = add(sum, other);
  store<f64>(at(2, row), lane0(sum) + lane1(sum));
}

// Slots: the matrix, a factor for each row, and the sum of the rows times their factors.
pass sumRows {
  const a = at(0, row), factor = all(load<f64>(at(1, row))), sum = at(2, row);
  each pair {
    put(sum + i, add(get(sum + i), mul(factor, get(a + i))));
  }
}
