/**
 * Dense random equations. N stands for a fresh matrix of independent normal entries of variance
 * 1/n, whose eigenvalues fill the unit disc.
 */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import {
  addIdentity,
  adjoint,
  type Matrix,
  multiply,
  scale,
  tabulate,
} from "../../core/linalg/dense/mod.ts";
import { hermitianPart } from "../../core/linalg/hermitian/mod.ts";
import { defineGenerator, type Generator, type Given, param } from "../../core/plugin/mod.ts";

type Recipe = (normal: () => Matrix) => Record<string, Matrix>;

function family(problem: string, summary: string, recipe: Recipe): Generator {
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
      const drawn = recipe(() => ({ ...plane(), im: complex ? plane().re : null }));
      const entries = Object.entries(drawn).map(([name, x]) => [name, BallMatrix.exact(x)]);
      return { matrices: Object.fromEntries(entries) };
    },
  });
}

/** NNᴴ, exactly Hermitian. */
function gram(factor: Matrix): Matrix {
  return hermitianPart(multiply(factor, adjoint(factor)));
}

const families: Generator[] = [
  family("qme", "A = I + N/4, B = 6I + N, C = N, which has a minimal solvent", (normal) => ({
    A: addIdentity(scale(normal(), 0.25), 1),
    B: addIdentity(normal(), 6),
    C: normal(),
  })),
  family("sqrtm", "A = 3I + N", (normal) => ({ A: addIdentity(normal(), 3) })),
  family("care", "A = N, G = NNᴴ, Q = I + NNᴴ", (normal) => ({
    A: normal(),
    G: gram(normal()),
    Q: addIdentity(gram(normal()), 1),
  })),
  family("sylvester", "A, B and C are each N", (normal) => ({
    A: normal(),
    B: normal(),
    C: normal(),
  })),
  family("lyapunov", "A = N − 2I, C = −NNᴴ", (normal) => ({
    A: addIdentity(normal(), -2),
    C: scale(gram(normal()), -1),
  })),
];
export default families;
