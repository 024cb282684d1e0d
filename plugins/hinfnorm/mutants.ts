/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { HALF, type Target } from "../../scripts/mutate/mutant.ts";

const tests = ["plugins/hinfnorm/auto_test.ts"];

const targets: Target[] = [
  {
    file: "plugins/hinfnorm/auto.ts",
    tests,
    entries: [
      ["the upper end", "«hullOf(square, level)»", "square"],
      ["the lower end", "«hullOf(square, level)»", "level"],
      ["the proof of stability", 'if («proof.claims.includes("stable")»)', "true"],
    ],
  },
  {
    file: "plugins/hinfnorm/machinery/level.ts",
    tests,
    entries: [
      ["the level above one gain", "«signOf(excess) <= 0»", "false"],
      ["the discs on the axis", "«crossings.length === 0»", "true"],
      ["the Hamiltonian's inertia", "«sideByInertia(balanced(h), false) !== null»", "true"],
    ],
  },
  {
    file: "plugins/hinfnorm/machinery/hamiltonian.ts",
    tests,
    entries: [
      ["D in the closed loop", "«add(a, times(b, feedback))»", "a"],
      ["D in the lower corner", "«times(adjoint(cross), feedback)»", "scaleByPow2($&, -1)"],
    ],
  },
  {
    file: "plugins/hinfnorm/machinery/gain.ts",
    tests,
    entries: [["the radii of the transfer function", "squareRoots(center), «reach»", HALF]],
  },
];
export default targets;
