import type { Template } from "./template.ts";

/** The matrix inverse as a new problem, with a method, cases and a generator. */
export default function problemTemplate(name: string): Template {
  const plugin = `import {
  ball,
  BallMatrix,
  defineCases,
  defineGenerator,
  defineMethod,
  defineProblem,
  failed,
  float,
  type Fraction,
  param,
  slicesParam,
  squareOperand,
  verified,
} from "verimat";

const problem = defineProblem({
  name: "${name}",
  summary: "the inverse of a matrix",
  equation: "AX = I",
  operands: [{ name: "A", summary: "a square matrix" }],
  outputs: [{ name: "X", summary: "the inverse" }],
  // What a method may claim beside exists, unique and real, each with its meaning.
  claims: {},
  prepare: (given) => ({ a: squareOperand(given, "A") }),
  size: ({ a }) => a.rows,
  residual: ({ a }, x) => float.normFrobenius(float.addIdentity(float.multiply(a.mid, x), -1)),
});

// The command takes the method named "auto" unless --method names another.
const auto = defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "a verified linear solve",
  params: { slices: slicesParam() },
  run({ a }, { slices }) {
    const x = ball.inverse(a, { slices });
    return x ? verified(x, ["exists", "unique"]) : failed("A is singular, or too close to it");
  },
});

// Inputs with exact solutions, on which \`verimat test-plugin\` tries every method of the problem.
const cases = defineCases({
  problem,
  draw(random) {
    const [a, d] = [random.integer(10, 20), random.integer(10, 20)];
    const [b, c] = [random.integer(-9, 9), random.integer(-9, 9)];
    const over = (x: number): Fraction => [BigInt(x), BigInt(a * d - b * c)];
    return [{
      name: "2×2 of integers",
      given: { matrices: { A: BallMatrix.exact(float.fromRows([[a, b], [c, d]])) } },
      solution: { re: [[over(d), over(-b)], [over(-c), over(a)]] },
    }];
  },
});

const generator = defineGenerator({
  name: "${name}-random",
  problems: ["${name}"],
  summary: "matrices with standard normal entries",
  params: { n: param.integer(10, "order of the matrix", { min: 1, max: 4000 }) },
  generate: ({ n }, random) => ({
    matrices: { A: BallMatrix.exact(float.tabulate(n, n, () => random.normal())) },
  }),
});

export default [problem, auto, cases, generator];
`;
  const spec = `problem: "${name}"
inputs:
  - { generator: ${name}-random, n: [10, 20, 40] }
methods:
  - { name: auto, slices: [1, 2] }
charts:
  - { x: n, y: digits }
  - { x: n, y: seconds, scale: log }
`;
  return { plugin, spec };
}
