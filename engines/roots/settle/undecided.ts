/** The boxes that a search gives up. Any union or hull of them still holds every root that they do. */
import { type Box, halfWidth, hullOf, shareOf, touches } from "../box.ts";

/** The most boxes in a result. */
const MOST_REPORTED = 16;
/** No box above this share of the whole is given up for its neighbors' sake. */
const COARSEST = 1 / 32;
/** A box near a cluster is split until about this many would fill the cluster, */
const FILLING = 256;
/** or, with many unknowns, until it is this share of the cluster. */
const RESOLUTION = 1 / 8;

/** A cluster counts as at least this large. One at 0 would else grow through a thousand doublings. */
const LEAST_CLUSTER = 2 ** -60;

/** The place at which a group of boxes falls into two, with the gap as a share of the whole. */
function widestGap(group: readonly Box[], whole: Box): { gap: number; parts: Box[][] } {
  let best = { gap: 0, parts: [] as Box[][] };
  whole.forEach((side, k) => {
    const sorted = group.toSorted((a, b) => a[k].lo - b[k].lo);
    let reach = sorted[0][k].hi, at = 0, most = best.gap;
    sorted.forEach((box, i) => {
      const gap = (box[k].lo / 2 - reach / 2) / halfWidth(side);
      if (gap > most) [most, at] = [gap, i];
      reach = Math.max(reach, box[k].hi);
    });
    if (at > 0) best = { gap: most, parts: [sorted.slice(0, at), sorted.slice(at)] };
  });
  return best;
}

/** Clusters of undecided boxes, each kept as its hull. */
export class Undecided {
  #clusters: Box[] = [];

  readonly #leastShare: number;

  constructor(readonly whole: Box) {
    this.#leastShare = LEAST_CLUSTER / Math.max(1, ...whole.map(halfWidth));
  }

  #shareOf(cluster: Box): number {
    return Math.max(this.#leastShare, shareOf(cluster, this.whole));
  }

  /** Whether the gap from a cluster to a box is at most the size of the cluster. */
  #isNear(cluster: Box, box: Box): boolean {
    const reach = this.#shareOf(cluster);
    return box.every(({ lo, hi }, i) =>
      Math.max(lo / 2 - cluster[i].hi / 2, cluster[i].lo / 2 - hi / 2) <=
        reach * halfWidth(this.whole[i])
    );
  }

  add(box: Box): void {
    const near = this.#clusters.filter((each) => touches(each, box) || this.#isNear(each, box));
    if (near.length > 0) this.#clusters = this.#clusters.filter((each) => !near.includes(each));
    this.#clusters.push(near.reduce(hullOf, box));
  }

  /** Whether a box is small enough to be given up at all. */
  isSmall(box: Box): boolean {
    return shareOf(box, this.whole) <= COARSEST;
  }

  /**
   * Whether a box is small beside a cluster near it, or no larger if its middle passes for a root.
   * Along a curve of roots the boxes thus grow with the cluster, and few cover it all.
   */
  absorbs(box: Box, isCenteredOnRoot: boolean): boolean {
    const ratio = isCenteredOnRoot ? 1 : Math.min(RESOLUTION, FILLING ** (-1 / box.length));
    const share = shareOf(box, this.whole);
    return share <= COARSEST &&
      this.#clusters.some((each) =>
        share <= ratio * this.#shareOf(each) && this.#isNear(each, box)
      );
  }

  /** A few boxes that hold the clusters and `more`, parted at the widest gaps. */
  merged(more: readonly Box[]): Box[] {
    const all = [...this.#clusters, ...more];
    if (all.length === 0) return [];
    const assess = (boxes: Box[]): { boxes: Box[]; gap: number; parts: Box[][] } => (
      { boxes, ...widestGap(boxes, this.whole) }
    );
    const groups = [assess(all)];
    while (groups.length < MOST_REPORTED) {
      const widest = groups.reduce((best, { gap }, i) => gap > groups[best].gap ? i : best, 0);
      if (groups[widest].gap === 0) break;
      groups.splice(widest, 1, ...groups[widest].parts.map(assess));
    }
    return groups.map(({ boxes }) => boxes.reduce(hullOf));
  }
}
