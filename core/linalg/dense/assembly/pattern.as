// Patterns of nonzero entries, as rows of bits (../pattern.ts).

// The byte with the bit of the entry at byte i. Each double holds 32 bits.
@inline function byteOf(bits: usize, i: usize): usize { return bits + (i >> 8 << 3) + (i >> 6 & 3); }

// Slots: a matrix, and its pattern, to which its nonzero entries are added.
pass markEntries {
  const x = at(0, row), bits = at(1, row);
  each pair {
    const found = i64x2.bitmask(nonzero(get(x + i))), byte = byteOf(bits, i);
    if (found) store<u8>(byte, load<u8>(byte) | found << <i32>(i >> 3 & 7));
  }
}

// Slots: a matrix, a pattern, and the matrix with zeros outside that.
pass maskEntries {
  const x = at(0, row), bits = at(1, row), out = at(2, row), places = i64x2(1, 2);
  each pair {
    const pair = i64x2.splat(load<u8>(byteOf(bits, i)) >> <u8>(i >> 3 & 7));
    put(out + i, where(i64x2.eq(where(pair, places), places), get(x + i)));
  }
}
