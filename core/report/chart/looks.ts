import type { Look } from "./figure.ts";

/** The first six are from the palette of Okabe and Ito, which color-blind readers can tell apart. */
const COLORS = [
  "#000000",
  "#0072b2",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#e69f00",
  "#56b4e9",
  "#882255",
  "#999933",
  "#332288",
  "#777777",
  "#117733",
  "#ee3377",
  "#8c510a",
  "#8855dd",
  "#22aaaa",
  "#bb1111",
];

const MARKERS: readonly [Look["marker"], rotation: number, hollow: boolean][] = [
  ["circle", 0, false],
  ["rect", 0, true],
  ["triangle", 0, false],
  ["rectRot", 0, true],
  ["crossRot", 0, true],
  ["triangle", 180, false],
  ["circle", 0, true],
  ["cross", 0, true],
  ["rect", 0, false],
  ["triangle", 0, true],
  ["rectRot", 0, false],
  ["star", 0, true],
  ["triangle", 180, true],
  ["triangle", 90, false],
  ["triangle", 270, true],
  ["triangle", 270, false],
];

const DASHES = [[], [7, 3], [2, 2], [8, 3, 2, 3], [4, 4]];

/** How many series get a marker of their own. */
export const DISTINCT_LOOKS = MARKERS.length;

/** The look of the series at an index. The three lists' lengths share no factor. */
export function lookOf(index: number): Look {
  const [marker, rotation, hollow] = MARKERS[index % MARKERS.length];
  const color = COLORS[index % COLORS.length];
  return { color, marker, rotation, hollow, dash: DASHES[index % DASHES.length] };
}
