/** What the exponential inherits from the matrix: its zeros. */
import { type BallMatrix, gather } from "../../core/ball/matrix/mod.ts";

/** Whether every index can be reached from index 0. */
function reachesAll(n: number, linked: (i: number, j: number) => boolean): boolean {
  const found = [0], seen = [true];
  for (let at = 0; at < found.length && found.length < n; at++) {
    for (let j = 1; j < n; j++) {
      if (seen[j] || !linked(found[at], j)) continue;
      seen[j] = true;
      found.push(j);
    }
  }
  return found.length === n;
}

/**
 * Entry (i, j) of every power of A, and so of exp(A), is zero unless a path leads from i to j in
 * the graph of A. Returns the function that sets those entries to zero, or null if there are none.
 */
export function zeroKeeper(a: BallMatrix): ((x: BallMatrix) => BallMatrix) | null {
  const n = a.rows, parts = [a.mid.re, a.mid.im, a.low?.re, a.low?.im, a.rad].filter((x) => !!x);
  const linked = (i: number, j: number): boolean => {
    for (let p = 0; p < parts.length; p++) if (parts[p][i * n + j] !== 0) return true;
    return false;
  };
  if (reachesAll(n, linked) && reachesAll(n, (i, j) => linked(j, i))) return null;

  // Warshall's closure, on rows of bits.
  const words = (n + 31) >> 5, paths = new Int32Array(n * words);
  const leads = (i: number, j: number): boolean => (paths[i * words + (j >> 5)] >>> j & 1) === 1;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) if (i === j || linked(i, j)) paths[i * words + (j >> 5)] |= 1 << j;
  }
  for (let k = 0; k < n; k++) {
    for (let i = 0; i < n; i++) {
      if (!leads(i, k)) continue;
      for (let w = 0; w < words; w++) paths[i * words + w] |= paths[k * words + w];
    }
  }
  return (x) => gather(x, x, (i, j) => leads(i, j) ? i * n + j : -1);
}
