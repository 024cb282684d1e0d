/** Seeded families. */
import { add, addIdentity, multiply, scale, transpose } from "../../../core/linalg/dense/mod.ts";
import type { Generator } from "../../../core/plugin/mod.ts";
import {
  decades,
  dialedFamily,
  gram,
  normalMatrix,
  type Operands,
  randomFamily,
  symmetricPart,
} from "../../../engines/families/mod.ts";

const families: Generator[] = [
  randomFamily("lyapunov", "A = N − 2I, C = −NNᴴ", (normal) => ({
    A: addIdentity(normal(), -2),
    C: scale(gram(normal()), -1),
  })),
  dialedFamily({
    name: "lightly-damped",
    problems: ["lyapunov"],
    summary: "a skew-symmetric matrix less a small multiple of I, with C = −I − NNᵀ",
    dial: decades("−log₁₀ of the damping"),
    operands(n, t, random): Operands {
      const a = normalMatrix(n, n, random), c = normalMatrix(n, n, random);
      return {
        A: addIdentity(add(a, scale(transpose(a), -1)), -(10 ** -t)),
        C: scale(addIdentity(symmetricPart(multiply(c, transpose(c))), 1), -1),
      };
    },
  }),
];
export default families;
