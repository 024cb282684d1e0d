// One term of the exponential's series, for a sparse matrix (../machinery/kernel.ts has the layout,
// and docs/proofs/expmv.md, "A term", the bound). The two lanes are two neighboring rows.

// a + b − sum, exactly (Knuth).
@inline function seriesSumError(a: v128, b: v128, sum: v128): v128 {
  const part = sub(sum, a);
  return add(sub(a, sub(sum, part)), sub(b, part));
}

// ab − product, exactly unless the product is below 2⁻⁹⁶⁰ (Dekker, Veltkamp).
@inline function seriesProductError(a: v128, b: v128, product: v128, splitter: v128): v128 {
  const sa = mul(splitter, a), aHigh = sub(sa, sub(sa, a)), aLow = sub(a, aHigh);
  const sb = mul(splitter, b), bHigh = sub(sb, sub(sb, b)), bLow = sub(b, bHigh);
  const rest = sub(sub(sub(product, mul(aHigh, bHigh)), mul(aLow, bHigh)), mul(aHigh, bLow));
  return sub(mul(aLow, bLow), rest);
}

@inline function seriesPair(first: usize, second: usize): v128 {
  return v128.load64_lane(second, getOne(first), 1);
}

// y = cBx and sum += y, on one block of rows. It reports the largest y and sum, and the least sum
// that is not zero.
pass seriesTerm {
  const starts = at(0, 0), columns = at(1, 0), mids = at(2, 0), lows = at(3, 0), radii = at(4, 0);
  const x = at(5, 0), y = at(6, 0), total = at(7, 0), report = at(8, row);
  const lowMask: usize = has(3) ? -1 : 0, isInterval = has(4);
  const plane = <usize>integer(0) << 3, first = <usize>(integer(1) + row * integer(2));
  const end = min(first + <usize>integer(2), plane >> 4);
  const cMid = all(scalar(3)), cLow = all(scalar(4)), cRad = all(scalar(5)), cSize = all(scalar(6));
  const rounding = scalar(7), underflow = all(scalar(8)), splitter = all(scalar(9));
  const unit = scalar(10), sumRounding = all(4 * unit * unit), sumGrowth = all(1 + 8 * unit);
  let largestTerm = all(0), largestSum = all(0), leastSum = all(Infinity);
  for (let pair = first; pair < end; pair++) {
    const begin = load<u32>(starts + (pair << 2)), stop = load<u32>(starts + (pair << 2), 4);
    let high = all(0), low = all(0), size = all(0), spread = all(0);
    for (let k: usize = begin; k < stop; k++) {
      const p = x + (load<u32>(columns + (k << 3)) << 3), q = x + (load<u32>(columns + (k << 3), 4) << 3);
      const a = get(mids + (k << 4)), aLow = get(lows + ((k << 4) & lowMask));
      const b = seriesPair(p, q), bLow = seriesPair(p + plane, q + plane);
      const bRad = seriesPair(p + 2 * plane, q + 2 * plane);
      const product = mul(a, b), next = add(high, product);
      const small = add(seriesProductError(a, b, product, splitter), add(mul(a, bLow), mul(aLow, b)));
      low = add(low, add(seriesSumError(high, product, next), small));
      high = next;
      size = add(size, abs2(product));
      spread = add(spread, mul(abs2(a), bRad));
      if (isInterval) spread = add(spread, mul(get(radii + (k << 4)), add(abs2(b), bRad)));
    }
    const z = add(high, low), zLow = seriesSumError(high, low, z), scaled = mul(cMid, z);
    const rest = add(seriesProductError(cMid, z, scaled, splitter), add(mul(cMid, zLow), mul(cLow, z)));
    const term = add(scaled, rest), termLow = seriesSumError(scaled, rest, term);
    const m = <f64>(stop - begin + 4), share = add(all(m * m * rounding), cRad);
    const termRad = add(mul(add(mul(cSize, spread), mul(share, size)), all(1 + 8 * m * unit)), underflow);
    const out = y + (pair << 4), sum = total + (pair << 4);
    put(out, term);
    put(out + plane, termLow);
    put(out + 2 * plane, termRad);

    const old = get(sum), lead = add(old, term);
    const tail = add(seriesSumError(old, term, lead), add(get(sum + plane), termLow)), fresh = add(lead, tail);
    const lost = mul(sumRounding, add(abs2(old), abs2(term)));
    put(sum, fresh);
    put(sum + plane, seriesSumError(lead, tail, fresh));
    put(sum + 2 * plane, mul(add(add(get(sum + 2 * plane), termRad), lost), sumGrowth));
    largestTerm = larger(largestTerm, add(abs2(term), termRad));
    largestSum = larger(largestSum, abs2(fresh));
    leastSum = smaller(leastSum, choose(nonzero(fresh), abs2(fresh), leastSum));
  }
  store<f64>(report, max(lane0(largestTerm), lane1(largestTerm)));
  store<f64>(report, max(lane0(largestSum), lane1(largestSum)), 8);
  store<f64>(report, min(lane0(leastSum), lane1(leastSum)), 16);
}
