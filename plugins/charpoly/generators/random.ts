/** Seeded families. */
import { scale, tabulate } from "../../../core/linalg/dense/mod.ts";
import { type Generator, param } from "../../../core/plugin/mod.ts";
import {
  decades,
  dialedFamily,
  normalMatrix,
  withSpectrum,
} from "../../../engines/families/mod.ts";

const families: Generator[] = [
  dialedFamily({
    name: "random-normal",
    problems: ["charpoly", "expm"],
    summary: "independent normal entries; the eigenvalues fill a disc",
    dial: ["spread", param.number(1, "the radius of the disc", { min: 0, max: 1e100 })],
    operands: (n, spread, random) => ({ A: scale(normalMatrix(n, n, random), spread) }),
  }),
  dialedFamily({
    name: "random-integer",
    problems: ["charpoly"],
    summary: "independent uniform integers",
    dial: ["largest", param.integer(9, "the largest modulus of an entry", { min: 1, max: 1e15 })],
    operands: (n, top, random) => ({ A: tabulate(n, n, () => random.integer(-top, top)) }),
  }),
  dialedFamily({
    name: "wide-spectrum",
    problems: ["charpoly", "sqrtm"],
    summary: "positive definite, with eigenvalues in geometric progression around 1",
    dial: decades("log₁₀ of the ratio of the largest eigenvalue to the smallest"),
    operands: (n, t, random) => ({ A: withSpectrum(n, (s) => 10 ** (t * (s - 0.5)), random) }),
  }),
];
export default families;
