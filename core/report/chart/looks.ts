/** Colors and markers. A method's follow from its name, so that they are the same in every study. */
import { hashData } from "../../experiment/spec/hash.ts";
import type { Look, Series } from "./figure.ts";

/** The first seven are from the palette of Okabe and Ito, which color-blind readers can tell apart. */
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
  ["square", 0, true],
  ["triangle", 0, false],
  ["square", 45, true],
  ["plus", 45, true],
  ["triangle", 180, false],
  ["circle", 0, true],
  ["plus", 0, true],
  ["square", 0, false],
  ["triangle", 0, true],
  ["square", 45, false],
  ["star", 0, true],
  ["triangle", 180, true],
  ["triangle", 90, false],
  ["triangle", 270, true],
  ["triangle", 270, false],
];

const DASHES = [[], [7, 3], [2, 2], [8, 3, 2, 3], [4, 4], [11, 3], [6, 2, 2, 2, 2, 2]];

/** How many pairs of color and marker there are: the lengths of the lists share no factor. */
const PAIRS = COLORS.length * MARKERS.length;

/** The names that have the look of each index. Those of one index belong to different problems. */
const RESERVED: readonly (readonly string[])[] = [
  ["auto"],
  ["taylor-ps", "newton", "bartels-stewart", "rump", "leverrier"],
  ["pade", "schur", "elimination", "hessenberg-schur", "hou-zhang", "faddeev-leverrier"],
  ["contour", "minimize", "kronecker", "danilevski"],
  ["chebyshev", "minimize-sylvester", "denman-beavers", "sign", "danilevski-extended"],
  ["taylor-horner", "matrix-polynomial", "hoskins-walton", "eigenvector", "block-frobenius"],
  ["scaling-squaring", "latent-vectors", "schur-real", "hamiltonian-schur", "krylov"],
  ["taylor-ps-ad", "elimination-faddeev", "newton-simplified", "sparse-newton", "interpolation"],
  ["spectral", "minimize-frozen", "elimination-1", "sign-unrefined", "eigenvalues"],
  ["pade-ad", "krawczyk", "elimination-2"],
  ["contour-ad", "newton-line-search", "elimination-3"],
  ["chebyshev-ad", "functional-iteration"],
  ["pade-bm", "krawczyk-modified", "elimination-3-faddeev"],
  ["ver", "krawczyk slices=1"],
  ["taylor-horner-ad", "krawczyk-modified slices=1"],
];

/** The look of the series at an index. The first sixteen have markers of their own. */
export function lookOf(index: number): Look {
  const [marker, rotation, hollow] = MARKERS[index % MARKERS.length];
  const color = COLORS[index % COLORS.length];
  return { color, marker, rotation, hollow, dash: DASHES[index % DASHES.length] };
}

/** An index by a name's hash. Black is left to `auto`. */
function hashedIndex(name: string): number {
  const index = RESERVED.length + parseInt(hashData(name).slice(0, 8), 16) % (PAIRS - 16);
  return index % COLORS.length === 0 ? index + 1 : index;
}

/** The series of a study's methods. Only a name that would look just like another gives way. */
export function methodSeries(labels: readonly string[]): Series[] {
  const indices = new Map<string, number>(), taken = new Set<number>();
  const reserved = (label: string): number => RESERVED.findIndex((names) => names.includes(label));
  const order = labels.toSorted().sort((a, b) => Number(reserved(a) < 0) - Number(reserved(b) < 0));
  for (const label of order) {
    let index = reserved(label);
    if (index < 0 || taken.has(index)) index = hashedIndex(label);
    while (taken.has(index % PAIRS) && taken.size < PAIRS) index++;
    taken.add(index % PAIRS);
    indices.set(label, index);
  }
  return labels.map((label) => ({ label, ...lookOf(indices.get(label)!) }));
}
