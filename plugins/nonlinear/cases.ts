import {
  type Cases,
  defineCases,
  type Fraction,
  type KnownCase,
  type Random,
} from "../../core/plugin/mod.ts";
import type { NonlinearSystem } from "../../engines/systems/mod.ts";
import problem from "./problem.ts";

/** A case whose root is `numerators` / 7, with a start that is about 1% off. */
function known(name: string, numerators: number[], equations: string[]): KnownCase {
  const object: NonlinearSystem = {
    variables: numerators.map((_, i) => `x${i}`),
    constants: Object.fromEntries(numerators.map((p, i) => [`r${i}`, `${p}/7`])),
    equations,
    start: numerators.map((p, i) => p / 7 * (i % 2 ? 1.01 : 0.99)),
  };
  const row = numerators.map((p): Fraction => [BigInt(p), 7n]);
  return { name, given: { matrices: {}, object }, solution: { re: [row] } };
}

function drawRoot(random: Random, n: number): number[] {
  return Array.from({ length: n }, () => random.integer(3, 13));
}

function bidiagonal(random: Random, n: number): KnownCase {
  const chain = (i: number): string =>
    `x${i}^3 + 4*x${i} - x${Math.max(0, i - 1)} = r${i}^3 + 4*r${i} - r${Math.max(0, i - 1)}`;
  const equations = Array.from({ length: n }, (_, i) => chain(i));
  return known(`bidiagonal of order ${n}`, drawRoot(random, n), equations);
}

const cases: Cases = defineCases({
  problem,
  draw(random): KnownCase[] {
    return [
      known("cube root", drawRoot(random, 1), ["x0^3 = r0^3"]),
      known("elementary functions", drawRoot(random, 2), [
        "exp(x0) + sin(x1)/4 = exp(r0) + sin(r1)/4",
        "log(x1) + sqrt(x1) - atan(x0)/4 = log(r1) + sqrt(r1) - atan(r0)/4",
      ]),
      bidiagonal(random, 12),
    ];
  },
  drawLarge: (random, n): KnownCase[] => [bidiagonal(random, n)],
});
export default cases;
