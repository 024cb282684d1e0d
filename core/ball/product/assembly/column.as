// A real ball matrix times a column, as ../../scalar/accumulator.ts sums it, in each of the two lanes
// (docs/proofs.md, "Sums of products").

// Slots: the midpoint, low part and radii of the matrix; the same of the column; and for each row the
// pairs `high`, `low`, `weight` and `spread`.
pass accumulateRows {
  const a = at(0, row), aLows = at(1, row), aRad = at(2, row), b = at(3, row), bLows = at(4, row), bRad = at(5, row);
  const splitter = held(SPLITTER), least = held(EXACT_PRODUCT_FLOOR), most = held(1e299);
  const unit = held(UNIT), eta = held(ETA), five = held(5), underflow = held(4 * ETA);
  const hasRadii = has(2) || has(5);
  let high = all(0), low = high, weight = high, spread = high;
  each pair {
    const x = get(a + i), xLow = get(aLows + i), y = get(b + i), yLow = get(bLows + i);
    const product = mul(x, y), sum = add(high, product), carry = sumError(high, product, sum);
    const inexact = either(below(abs2(product), least), below(most, larger(abs2(x), abs2(y))));
    const upper = upperHalf(x, splitter);
    const error = unless(inexact, productError(upper, sub(x, upper), y, product, splitter));
    const first = mul(x, yLow), second = mul(xLow, y), third = mul(xLow, yLow);
    const small = add(add(abs2(first), abs2(second)), abs2(third));
    high = sum;
    low = add(low, add(add(carry, error), add(add(first, second), third)));
    weight = add(weight, add(mul(five, add(add(abs2(carry), abs2(error)), small)), abs2(low)));
    const xSize = add(abs2(x), abs2(xLow)), ySize = add(abs2(y), abs2(yLow));
    const mayUnderflow = where(either(inexact, either(nonzero(xLow), nonzero(yLow))), where(nonzero(xSize), nonzero(ySize)));
    spread = add(spread, add(where(inexact, mul(unit, abs2(product))), where(mayUnderflow, underflow)));
    if (hasRadii) {
      const r = get(aRad + i), s = get(bRad + i), reach = add(ySize, s);
      const isSpread = either(where(nonzero(xSize), nonzero(s)), where(nonzero(r), nonzero(reach)));
      spread = add(spread, add(add(mul(xSize, s), mul(r, reach)), where(isSpread, eta)));
    }
  }
  const out = at(6, row);
  put(out, high);
  put(out + 16, low);
  put(out + 32, weight);
  put(out + 48, spread);
}
