/**
 * The diagonal similarity that makes the largest entry least. That least is the largest geometric
 * mean along a cycle (Karp 1978). Balancing row by row stalls on long cycles, as those of a nearly
 * triangular block are, and this does not. Nothing here enters a bound.
 */
import { type BallMatrix, magnitude } from "../../core/ball/matrix/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
import { logModuli } from "./sizes.ts";

/** No scaling is worth a search unless the largest entry may shrink by more than this factor. */
const LEAST_GAIN = 1.9;
/** Paths that differ by fewer bits than this count as equal. */
const TOLERANCE = 1e-6;

/** Whether a cycle of one or two entries is nearly as large as the largest entry. */
function isLevel(sizes: Float64Array, n: number): boolean {
  let largest = 0, cycle = 0;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      const x = sizes[i * n + j], y = sizes[j * n + i], larger = Math.max(x, y);
      if (larger > largest) largest = larger;
      if (larger > cycle) cycle = Math.max(cycle, Math.sqrt(x) * Math.sqrt(y));
    }
  }
  return largest <= LEAST_GAIN * cycle;
}

/** For each start, the heaviest path with one more edge, each edge less `toll`. */
function extend(logs: Float64Array, paths: Float64Array, toll: number): Float64Array {
  const n = paths.length;
  return paths.map((_, i) => {
    let best = -Infinity;
    for (let j = 0; j < n; j++) {
      if (logs[i * n + j] + paths[j] > best) best = logs[i * n + j] + paths[j];
    }
    return best - toll;
  });
}

function largestCycleMean(logs: Float64Array, n: number): number {
  const paths: Float64Array[] = [new Float64Array(n)];
  while (paths.length <= n) paths.push(extend(logs, paths.at(-1)!, 0));
  const last = paths.pop()!;
  return last.reduce(
    (most, weight, i) =>
      weight === -Infinity
        ? most
        : Math.max(most, Math.min(...paths.map((path, k) => (weight - path[i]) / (n - k)))),
    -Infinity,
  );
}

/**
 * Exponents e, as near 0 as can be, such that the entries aᵢⱼ·2^(eⱼ − eᵢ) are level. None is pushed
 * below `share` times the largest of the diagonal.
 */
export function leveling(a: BallMatrix, share = 1): Int32Array {
  const n = a.rows;
  return scoped(() => {
    const sizes = magnitude(a).re;
    for (let i = 0; i < n; i++) sizes[i * n + i] *= share;
    if (isLevel(sizes, n)) return new Int32Array(n);
    const logs = logModuli(a);
    for (let i = 0; i < n; i++) logs[i * n + i] += Math.log2(share);
    const mean = largestCycleMean(logs, n), heights = new Float64Array(n);
    for (let k = 0, moved = Number.isFinite(mean); moved && k < n; k++) {
      moved = false;
      extend(logs, heights, mean).forEach((height, i) => {
        if (height > heights[i] + TOLERANCE) [heights[i], moved] = [height, true];
      });
    }
    return Int32Array.from(heights, Math.round);
  });
}
