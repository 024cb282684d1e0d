/**
 * Dense random equations. N stands for a fresh matrix of independent normal entries of variance
 * 1/n, whose eigenvalues fill the unit disc.
 */
import { adjoint, type Matrix, multiply, tabulate } from "../../core/linalg/dense/mod.ts";
import { hermitianPart } from "../../core/linalg/hermitian/mod.ts";
import { defineGenerator, type Generator, type Given, param } from "../../core/plugin/mod.ts";
import { exactly, type Operands } from "./operands.ts";

/** The generator `random-PROBLEM`, real or complex. The recipe draws each N by a call. */
export function randomFamily(
  problem: string,
  summary: string,
  recipe: (normal: () => Matrix) => Operands,
): Generator {
  return defineGenerator({
    name: `random-${problem}`,
    problems: [problem],
    summary: `${summary}; each N is normal with variance 1/n`,
    params: {
      n: param.integer(10, "the order", { min: 1 }),
      complex: param.boolean(false, "draw complex entries"),
    },
    generate({ n, complex }, random): Given {
      const deviation = 1 / Math.sqrt(complex ? 2 * n : n);
      const plane = (): Matrix => tabulate(n, n, () => deviation * random.normal());
      return exactly(recipe(() => ({ ...plane(), im: complex ? plane().re : null })));
    },
  });
}

/** NNᴴ, exactly Hermitian. */
export function gram(factor: Matrix): Matrix {
  return hermitianPart(multiply(factor, adjoint(factor)));
}
