/** Why a pencil has no proof, where no precision can change that. Nothing here enters a bound. */
import {
  exactRatios,
  fromRatios,
  isExact,
  type Ratios,
  seemsSingular,
} from "../../core/ball/long/mod.ts";
import { midpoint } from "../../core/ball/matrix/mod.ts";
import type { Pencil } from "./spectrum.ts";

/** The reason for a failure that has no better one. */
export const UNPROVED =
  "B is not proved nonsingular: a member is singular, or too close to it, or the eigenvalues overflow";

/** A value of λ that is no eigenvalue unless someone has arranged it. */
const PROBE = 2_718_281_829n;

function shifted(a: Ratios, b: Ratios): Ratios {
  const plane = (part: "re" | "im"): Ratios["re"] =>
    a.re.map((_, at) => {
      const [p, q] = a[part]?.[at] ?? [0n, 1n], [r, s] = b[part]?.[at] ?? [0n, 1n];
      return [p * s - PROBE * r * q, q * s];
    });
  return { rows: a.rows, cols: a.cols, re: plane("re"), im: plane("im") };
}

/** The reason, if B or its midpoint is singular by the evidence of determinants modulo primes. */
export function singularity({ a, b }: Pencil): string | null {
  if (!b) return null;
  const [x, y] = [a, b].map((m) => isExact(m) ? m : midpoint(m));
  if (!seemsSingular(y)) return null;
  const [p, q] = [x, y].map(exactRatios), evidence = "by its determinant modulo three primes";
  const where = isExact(a) && isExact(b) ? "" : " at the midpoints";
  return p && q && seemsSingular(fromRatios(shifted(p, q)))
    ? `the pencil is singular${where}, ${evidence}: det(A − λB) is zero for every λ`
    : `B is singular${where}, ${evidence}, so that an eigenvalue is infinite; if A is not, exchange the two for the reciprocals`;
}
