/** The exact characteristic polynomial by Berkowitz's algorithm, which shares nothing with the product's. */
import assert from "node:assert/strict";
import { toDyadic } from "../../core/ball/scalar/binary64.ts";
import type { Matrix } from "../../core/linalg/dense/matrix.ts";

type Gaussian = readonly [bigint, bigint];

/** The number (re + i·im)·2^exponent. */
export interface Dyadic {
  readonly re: bigint;
  readonly im: bigint;
  readonly exponent: number;
}

function dot(p: readonly Gaussian[], q: readonly Gaussian[]): Gaussian {
  let re = 0n, im = 0n;
  q.forEach(([c, d], i) => {
    const [a, b] = p[i];
    re += a * c - b * d;
    im += a * d + b * c;
  });
  return [re, im];
}

/** The coefficients for the exact sum of the given matrices, highest power first. */
export function berkowitz(...terms: readonly Matrix[]): Dyadic[] {
  const n = terms[0].rows, doubles = terms.flatMap(({ re, im }) => [...re, ...im ?? []]);
  const unit = Math.min(0, ...doubles.map((x) => toDyadic(x).exponent));
  const part = (plane: "re" | "im", at: number): bigint =>
    terms.map((term) => toDyadic(term[plane]?.[at] ?? 0))
      .reduce((sum, { mantissa, exponent }) => sum + (mantissa << BigInt(exponent - unit)), 0n);
  const indices = Array.from({ length: n }, (_, i) => i);
  const a = indices.map((i) =>
    indices.map((j): Gaussian => [part("re", i * n + j), part("im", i * n + j)])
  );
  let p: Gaussian[] = [[1n, 0n]];
  for (const k of indices) {
    const toeplitz: Gaussian[] = [[1n, 0n], [-a[k][k][0], -a[k][k][1]]], block = a.slice(0, k);
    let column = block.map((row): Gaussian => [-row[k][0], -row[k][1]]);
    for (let power = 0; power < k; power++) {
      toeplitz.push(dot(a[k], column));
      column = block.map((row) => dot(row, column));
    }
    p = toeplitz.map((_, i) => dot(toeplitz.slice(0, i + 1).reverse(), p.slice(0, i + 1)));
  }
  return p.map(([re, im], k) => ({ re, im, exponent: k * unit }));
}

/** The double x + iy, times a power of two. */
export function dyadicOf(x: number, y = 0, shift = 0): Dyadic {
  const [re, im] = [x, y].map(toDyadic), exponent = Math.min(re.exponent, im.exponent);
  return {
    re: re.mantissa << BigInt(re.exponent - exponent),
    im: im.mantissa << BigInt(im.exponent - exponent),
    exponent: exponent + shift,
  };
}

/** Asserts that |z − center| ≤ radius. */
export function assertInDisc(z: Dyadic, [center, radius]: readonly Dyadic[], what: string): void {
  const unit = Math.min(z.exponent, center.exponent, radius.exponent);
  const at = (x: Dyadic, part: "re" | "im"): bigint => x[part] << BigInt(x.exponent - unit);
  const re = at(z, "re") - at(center, "re"), im = at(z, "im") - at(center, "im");
  assert.ok(re * re + im * im <= at(radius, "re") ** 2n, `${what} misses the true value`);
}
