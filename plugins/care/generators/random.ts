/** Seeded families. */
import {
  addIdentity,
  identity,
  multiply,
  scale,
  transpose,
} from "../../../core/linalg/dense/mod.ts";
import type { Generator } from "../../../core/plugin/mod.ts";
import {
  decades,
  dialedFamily,
  gram,
  normalMatrix,
  type Operands,
  randomFamily,
  symmetricPart,
  withSpectrum,
} from "../../../engines/families/mod.ts";

const families: Generator[] = [
  randomFamily("care", "A = N, G = NNᴴ, Q = I + NNᴴ", (normal) => ({
    A: normal(),
    G: gram(normal()),
    Q: addIdentity(gram(normal()), 1),
  })),
  dialedFamily({
    name: "weak-input",
    problems: ["care"],
    summary: "a single input, small against the state, that must move one unstable mode",
    dial: decades("−log₁₀ of the norm of G"),
    operands(n, t, random): Operands {
      const A = withSpectrum(n, (s) => s === 0 ? 1 : -0.5 - s, random);
      const b = scale(normalMatrix(n, 1, random), 10 ** (-t / 2));
      return { A, G: symmetricPart(multiply(b, transpose(b))), Q: identity(n) };
    },
  }),
];
export default families;
