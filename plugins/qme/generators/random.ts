/** Seeded families. */
import { add, addIdentity, identity, multiply, scale } from "../../../core/linalg/dense/mod.ts";
import type { Generator } from "../../../core/plugin/mod.ts";
import {
  decades,
  dialedFamily,
  type Operands,
  randomFamily,
  withSpectrum,
} from "../../../engines/families/mod.ts";

const families: Generator[] = [
  randomFamily("qme", "A = I + N/4, B = 6I + N, C = N, which has a minimal solvent", (normal) => ({
    A: addIdentity(scale(normal(), 0.25), 1),
    B: addIdentity(normal(), 6),
    C: normal(),
  })),
  dialedFamily({
    name: "close-solvents",
    problems: ["qme"],
    summary: "(zI − Y)(zI − X), where the spectrum of X ends at 1 and that of Y starts just above",
    dial: decades("−log₁₀ of the gap between the spectra"),
    operands(n, t, random): Operands {
      const x = withSpectrum(n, (s) => 1 - s, random);
      const y = withSpectrum(n, (s) => 1 + 10 ** -t + s, random);
      return { A: identity(n), B: scale(add(x, y), -1), C: multiply(y, x) };
    },
  }),
];
export default families;
