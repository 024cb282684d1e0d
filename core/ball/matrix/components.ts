/** The block triangular structure of a ball matrix. */
import type { BallMatrix } from "./ball_matrix.ts";

/** The vertices in the order in which a depth-first search from `root` leaves them. */
function search(root: number, edge: (i: number, j: number) => boolean, seen: Uint8Array): number[] {
  const left: number[] = [], path = [{ vertex: root, next: 0 }];
  if (seen[root]) return left;
  seen[root] = 1;
  while (path.length > 0) {
    const top = path[path.length - 1];
    while (top.next < seen.length && (seen[top.next] || !edge(top.vertex, top.next))) top.next++;
    if (top.next === seen.length) {
      left.push(top.vertex);
      path.pop();
    } else {
      seen[top.next] = 1;
      path.push({ vertex: top.next, next: 0 });
    }
  }
  return left;
}

/**
 * The strong components (Kosaraju) of the graph of the entries that are not exactly zero, in an
 * order that makes every member block upper triangular.
 */
export function components(a: BallMatrix): number[][] {
  const n = a.rows, parts = [a.mid.re, a.mid.im, a.low?.re, a.low?.im, a.rad].filter((x) => x);
  const edge = (i: number, j: number): boolean => parts.some((part) => part![i * n + j] !== 0);
  const forward = new Uint8Array(n), backward = new Uint8Array(n);
  return Array.from({ length: n }, (_, root) => search(root, edge, forward)).flat().reverse()
    .map((root) => search(root, (i, j) => edge(j, i), backward).sort((i, j) => i - j))
    .filter((members) => members.length > 0);
}
