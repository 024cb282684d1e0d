/** Powers of two that bring the factors of a product into a common range. */

/** For each entry of a matrix an integer e with entry < 2ᵉ, or −∞ for zero. */
export interface Exponents {
  readonly rows: number;
  readonly cols: number;
  readonly values: Float64Array;
}

/**
 * Integers with aᵢₖ < 2^(rows[i] − inner[k]) and bₖⱼ < 2^(cols[j] + inner[k]). Whatever they are,
 * entry (i, j) of AB is 2^(rows[i] + cols[j]) times a sum of products of numbers below 1.
 */
export interface LineScales {
  readonly rows: Float64Array;
  readonly inner: Float64Array;
  readonly cols: Float64Array;
}

/** The largest of each row or column, after ± `offsets` is added along it; 0 for a zero line. */
export function lineMaxima(
  { rows, cols, values }: Exponents,
  byRow: boolean,
  offsets: Float64Array | null = null,
  sign = 1,
): Float64Array {
  const result = new Float64Array(byRow ? rows : cols).fill(-Infinity);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++, at++) {
      const e = offsets ? values[at] + sign * offsets[byRow ? j : i] : values[at];
      if (e > result[byRow ? i : j]) result[byRow ? i : j] = e;
    }
  }
  return result.map((e) => e === -Infinity ? 0 : e);
}

function density({ values }: Exponents): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > -Infinity) count++;
  return count / values.length;
}

/** The inner scales level the denser factor, which takes a grading such as DAD⁻¹ out of both. */
export function lineScales(a: Exponents, b: Exponents): LineScales {
  const inner = density(a) > density(b)
    ? lineMaxima(a, false, lineMaxima(a, true), -1).map((e) => -e)
    : lineMaxima(b, true, lineMaxima(b, false), -1);
  return { rows: lineMaxima(a, true, inner), inner, cols: lineMaxima(b, false, inner, -1) };
}
