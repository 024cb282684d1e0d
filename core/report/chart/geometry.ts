/** Keeps lines within a panel, and markers off each other. */
import type { Box } from "./canvas.ts";
import type { Pixel } from "./pen.ts";

/** Markers closer than this many pixels hide each other, and are set this far apart. */
const CLOSE = 3.5, APART = 7;

/** The widest that a row of coinciding markers gets. */
const MAX_ROW = 44;

/** The pixel of a box that is nearest to another. */
export function clamped([x, y]: Pixel, box: Box): Pixel {
  return [
    Math.max(box.x, Math.min(box.x + box.width, x)),
    Math.max(box.y, Math.min(box.y + box.height, y)),
  ];
}

/** The part of a segment within a box, after Liang and Barsky. */
function clipSegment(from: Pixel, to: Pixel, box: Box): Pixel[] {
  let enter = 0, leave = 1;
  for (const [k, start, size] of [[0, box.x, box.width], [1, box.y, box.height]]) {
    const [a, b] = [start - 0.01, start + size + 0.01].map((end) =>
      (end - from[k]) / (to[k] - from[k])
    );
    enter = Math.max(enter, Math.min(a, b));
    leave = Math.min(leave, Math.max(a, b));
  }
  const at = (t: number): Pixel =>
    t === 0
      ? from
      : t === 1
      ? to
      : [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])];
  return enter <= leave ? [at(enter), at(leave)] : [];
}

/** The pieces of a line that lie within a box. Null breaks the line. */
export function clipped(line: readonly (Pixel | null)[], box: Box): Pixel[][] {
  const pieces: Pixel[][] = [];
  line.forEach((to, i) => {
    const from = line[i - 1], [start, end] = from && to ? clipSegment(from, to, box) : [];
    if (!start) return;
    if (pieces.at(-1)?.at(-1) === start) pieces.at(-1)!.push(end);
    else pieces.push([start, end]);
  });
  return pieces;
}

/** Moves markers of different series that would hide each other apart, sideways. */
export function spreadOut<T extends { series: number; at: Pixel }>(
  markers: readonly T[],
  box: Box,
): T[] {
  const columns = Map.groupBy(markers, ({ at }) => Math.round(at[0] / CLOSE));
  return [...columns.values()].flatMap((column) => {
    const clusters: T[][] = [];
    for (const marker of column.sort((a, b) => a.at[1] - b.at[1])) {
      const last = clusters.at(-1);
      if (last && marker.at[1] - last[0].at[1] < CLOSE) last.push(marker);
      else clusters.push([marker]);
    }
    return clusters.flatMap((cluster) => {
      const order = [...new Set(cluster.map(({ series }) => series))].sort((a, b) => a - b);
      const step = Math.min(APART, MAX_ROW / order.length);
      const width = step * (order.length - 1), room = { ...box, width: box.width - width };
      const [left] = clamped([cluster[0].at[0] - width / 2, 0], room);
      return cluster.map((marker) => {
        const x = order.length > 1 ? left + step * order.indexOf(marker.series) : marker.at[0];
        return { ...marker, at: [x, marker.at[1]] as Pixel };
      });
    });
  });
}
