/** Seeded families. */
import type { Generator } from "../../../core/plugin/mod.ts";
import {
  decades,
  dialedFamily,
  normalMatrix,
  randomFamily,
  withSpectrum,
} from "../../../engines/families/mod.ts";

const families: Generator[] = [
  randomFamily("sylvester", "A, B and C are each N", (normal) => ({
    A: normal(),
    B: normal(),
    C: normal(),
  })),
  dialedFamily({
    name: "close-spectra",
    problems: ["sylvester"],
    summary: "symmetric A and B of which one eigenvalue each nearly sum to zero",
    dial: decades("−log₁₀ of that sum"),
    operands: (n, t, random) => ({
      A: withSpectrum(n, (s) => 1 + s, random),
      B: withSpectrum(n, (s) => 10 ** -t - 1 + s, random),
      C: normalMatrix(n, n, random),
    }),
  }),
];
export default families;
