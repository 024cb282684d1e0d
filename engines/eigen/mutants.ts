/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, type Entry, HALF, type Target } from "../../scripts/mutate/mutant.ts";

function target(name: string, ...entries: Entry[]): Target {
  const tests = ["engines/eigen/bounds_test.ts", "plugins/eig/auto_test.ts"];
  return { file: `engines/eigen/${name}.ts`, tests, entries };
}

const targets: Target[] = [
  target(
    "transform",
    ["the second-order term", "«divUp(size, room)»", HALF],
    ["the norm of C", "subDown(1, «maxAbs(sums)»)", DROP],
  ),
  target(
    "gaps",
    ["the radius", "(rad ? «rad[at]» : 0) + tail", HALF],
    ["the low part", "(rad ? rad[at] : 0) + «tail»", DROP],
    ["the roundings of the quotient", "reach + «ROUNDINGS * size»", DROP],
    ["underflow", "const UNDERFLOW = «1e-305»", DROP],
    [
      "the roundings of the radius",
      "error * (1 + «ROUNDINGS»)",
      DROP,
    ],
  ),
  target(
    "fixed_point",
    ["the linear term", "s = «add(e, product)»", "e"],
    ["the term in Λ", "«subtract(s, multiply(from, diagonalBlocks(s, labels), working))»", "s"],
    ["the second-order term of Λ", "blocks: «add(t, product)»", "t"],
    ["the inclusion", "if («isInside(image, from)»)", "true"],
    ["the norm of X", "«roughNorm2Up(image)» < 1", DROP],
  ),
  target(
    "radius",
    ["the norm of a power", "rootUp([«normInfUp(p)», exponent], j)", HALF],
    ["the odd exponent", "? «2 * fraction» :", HALF],
  ),
  target(
    "arrange",
    ["the mirror image", "overlaps(«conjugate(discs)», discs)", "discs"],
    ["a lone eigenvalue", "const real = groups.map(({ length }) => «length === 1»)", "true"],
    ["a real pencil", "if («a.isComplex || b?.isComplex»)", "false"],
    ["the hull of overlapping intervals", "«separated(realPart(discs))»", "realPart(discs)"],
    ["an unknown interval", "«!isBounded(select(reach, [0], [j]))»", "false"],
  ),
  target("overlaps", ["the sum of the radii", "> «2 * (r[i] + s[j])»", "r[i] / 2"]),
  target("hermitian", ["Weyl's bound", "widen(known, «reach()»)", HALF]),
  target("enclose", ["a definite B", "«isPositiveDefinite(shorten(b))»", "true"]),
  target("orthonormal", ["the distance from the polar factor", "«mulUp(norm, norm)»", DROP]),
];
export default targets;
