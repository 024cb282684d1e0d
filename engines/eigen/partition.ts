import { BallMatrix, gather } from "../../core/ball/matrix/mod.ts";
import { allocate } from "../../core/kernel/mod.ts";
import { fromPlanes, indices, type Matrix } from "../../core/linalg/dense/mod.ts";

/** A partition of 0, …, n − 1 that can be coarsened. */
export class Partition {
  readonly #parents: Int32Array;

  /** Each index alone, but for the given groups. */
  constructor(n: number, groups: readonly (readonly number[])[] = []) {
    this.#parents = Int32Array.from(indices(n));
    for (const group of groups) for (const i of group) this.join(group[0], i);
  }

  #root(i: number): number {
    const parents = this.#parents;
    while (parents[i] !== i) i = parents[i] = parents[parents[i]];
    return i;
  }

  /** Unites the groups of i and j. */
  join(i: number, j: number): void {
    this.#parents[this.#root(j)] = this.#root(i);
  }

  /** The groups, each ascending, in the order of their first members. */
  groups(): number[][] {
    return [...Map.groupBy(indices(this.#parents.length), (i) => this.#root(i)).values()];
  }
}

/** For each index, the number of its group. */
export function labelsOf(groups: readonly (readonly number[])[]): Int32Array {
  const labels = new Int32Array(groups.reduce((sum, group) => sum + group.length, 0));
  groups.forEach((group, label) => group.forEach((i) => labels[i] = label));
  return labels;
}

/** x with zeros wherever the row and the column have different labels. */
export function diagonalBlocks(x: BallMatrix, labels: Int32Array): BallMatrix {
  if (x.beyond) return gather(x, x, (i, j) => labels[i] === labels[j] ? i * x.cols + j : -1);
  const groups = [...Map.groupBy(labels.keys(), (i) => labels[i]).values()];
  const plane = (data: Float64Array): Float64Array => {
    const kept = allocate(data.length);
    for (const group of groups) {
      for (const i of group) for (const j of group) kept[i * x.cols + j] = data[i * x.cols + j];
    }
    return kept;
  };
  const part = ({ re, im }: Matrix): Matrix => fromPlanes(x, plane(re), im && plane(im));
  return BallMatrix.fromParts(part(x.mid), x.rad && plane(x.rad), x.low && part(x.low));
}
