/** Exact matrices whose eigenvalues are known, because they are similar to triangular ones. */
import type { Random } from "../../core/plugin/define/types.ts";
import { drawMatrix, pick } from "../../tests/oracle/draw.ts";
import { type Exact, exact } from "../../tests/oracle/exact.ts";
import { chance } from "./trial.ts";

/** How the eigenvalues lie. `marginal` has one barely inside the domain. */
export const SPECTRA = ["plain", "plain", "clustered", "defective", "spread", "marginal"] as const;

/** What all matrices of one input share. */
export interface Style {
  readonly n: number;
  readonly complex: boolean;
  /** Entries of few bits, so that sums and products of them are doubles. */
  readonly short: boolean;
  readonly spectrum: typeof SPECTRA[number];
}

/** Where the eigenvalues lie: in the open right half plane or the open unit disc, but for `edge`. */
export interface Placement {
  readonly domain: "right" | "disc";
  /** One eigenvalue, exactly. In a real matrix its conjugate joins it, or it is made real. */
  readonly edge?: readonly [number, number];
}

/** A style for order n. */
export function drawStyle(random: Random, n: number): Style {
  const spectrum = pick(random, SPECTRA);
  return { n, complex: chance(random, 0.3), short: chance(random, 0.5), spectrum };
}

function shorten(x: number, { short }: Style): number {
  return short ? Math.round(x * 64) / 64 : x;
}

/** A matrix with normal entries. */
export function dense(random: Random, style: Style, cols: number = style.n): Exact {
  const { rows, re, im } = drawMatrix(random, { rows: style.n, cols, complex: style.complex });
  const cut = (x: number): number => shorten(x, style);
  return exact({ rows, cols, re: re.map(cut), im: im && im.map(cut) });
}

/** Eigenvalues with real parts in (0, 1) and moduli below 1, for either domain. */
function eigenvalues(random: Random, style: Style, { domain }: Placement): number[][] {
  const fresh = (): number[] =>
    [0.25 + random.uniform() / 2, random.uniform() - 0.5].map((x) => shorten(x, style));
  const [x, y] = fresh(), closeness = 2 ** -random.integer(8, style.short ? 20 : 50);
  return Array.from({ length: style.n }, (_, i) => {
    if (style.spectrum === "defective" && i < 6) return [x, y];
    if (style.spectrum === "clustered") return [x + closeness * (i % 8), y];
    if (style.spectrum === "marginal" && i === 0) {
      return domain === "right" ? [closeness, y] : [1 - closeness, 0];
    }
    const size = style.spectrum === "spread" ? 2 ** -random.integer(0, 24) : 1;
    const sign = domain === "disc" && chance(random, 0.5) ? -1 : 1;
    return fresh().map((part) => sign * size * part);
  });
}

/** A triangular matrix, which if real may have 2×2 blocks for pairs of eigenvalues. */
function triangular(random: Random, style: Style, placement: Placement): Exact {
  const { n, complex } = style, values = eigenvalues(random, style, placement);
  const re = new Float64Array(n * n), im = complex ? new Float64Array(n * n) : null;
  const coupling = 2 ** -Math.ceil(Math.log2(n));
  if (placement.edge) values[0] = [...placement.edge];
  for (let i = 0; i < n; i++) {
    for (const part of im ? [re, im] : [re]) {
      for (let j = i + 1; j < n; j++) part[i * n + j] = coupling * shorten(random.normal(), style);
    }
  }
  for (let i = 0; i < n; i++) {
    const [x, y] = values[i], at = i * (n + 1);
    re[at] = x;
    if (im) im[at] = y;
    else if (i + 1 < n && y !== 0 && chance(random, 0.4)) {
      [re[at + 1], re[at + n], re[at + n + 1]] = [y, -y, x];
      i++;
    }
  }
  return exact({ rows: n, cols: n, re, im });
}

/** A matrix with such eigenvalues: triangular one time in five, else mixed by integer shears. */
export function planted(random: Random, style: Style, placement: Placement): Exact {
  const t = triangular(random, style, placement), { n } = style, re = [...t.re], im = [...t.im];
  for (let shears = n === 1 || chance(random, 0.2) ? 0 : n + 1; shears > 0; shears--) {
    const i = random.integer(0, n - 1), j = (i + random.integer(1, n - 1)) % n;
    const factor = pick(random, [1n, -1n]);
    for (const part of [re, im]) {
      for (let k = 0; k < n; k++) part[i * n + k] += factor * part[j * n + k];
      for (let k = 0; k < n; k++) part[k * n + j] -= factor * part[k * n + i];
    }
  }
  return { ...t, re, im };
}

/** The matrix with entry (i, j) multiplied by 2^(rows[i] + cols[j]). */
export function graded(a: Exact, rows: readonly number[], cols: readonly number[]): Exact {
  const least = Math.min(0, Math.min(...rows) + Math.min(...cols));
  const shifted = (x: bigint, k: number): bigint =>
    x << BigInt(rows[Math.floor(k / a.cols)] + cols[k % a.cols] - least);
  return { ...a, re: a.re.map(shifted), im: a.im.map(shifted), den: a.den << BigInt(-least) };
}
