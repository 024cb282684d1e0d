/** The diagonal similarity under which the bounds are taken. Any would be sound. */
import { balance, type Matrix, modulusAt } from "../../../core/linalg/dense/mod.ts";

/** Makes |aᵢⱼ| ≈ |aⱼᵢ| along a spanning forest: balancing stalls on long chains, as in a band. */
function symmetrizing(n: number, logSize: (i: number, j: number) => number): Int32Array {
  const e = new Float64Array(n).fill(NaN);
  for (let root = 0; root < n; root++) {
    if (!Number.isNaN(e[root])) continue;
    e[root] = 0;
    const queue = [root];
    for (const i of queue) {
      for (let j = 0; j < n; j++) {
        const gap = Number.isNaN(e[j]) ? logSize(j, i) - logSize(i, j) : NaN;
        if (!Number.isFinite(gap)) continue;
        e[j] = e[i] + gap / 2;
        queue.push(j);
      }
    }
  }
  return Int32Array.from(e, Math.round);
}

/** Exponents e for which the rows of aᵢⱼ·2^(eⱼ − eᵢ) are short. */
export function scalingExponents(a: Matrix): Int32Array {
  const n = a.rows, logs = a.re.map((_, at) => Math.log2(modulusAt(a, at)));
  const logNorm = (e: Int32Array): number => {
    const scaled = logs.map((x, at) => x + e[at % n] - e[Math.floor(at / n)]);
    const top = scaled.reduce((p, q) => Math.max(p, q));
    return top + Math.log2(scaled.reduce((sum, x) => sum + 4 ** (x - top), 0)) / 2;
  };
  const usual = balance(a), chained = symmetrizing(n, (i, j) => logs[i * n + j]);
  return logNorm(chained) < logNorm(usual) ? chained : usual;
}
