import { type Cases, defineCases, type Fraction, type KnownCase } from "../../core/plugin/mod.ts";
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

const cases: Cases = defineCases({
  problem,
  draw(random): KnownCase[] {
    const root = (n: number): number[] => Array.from({ length: n }, () => random.integer(3, 13));
    const chain = (i: number): string =>
      `x${i}^3 + 4*x${i} - x${Math.max(0, i - 1)} = r${i}^3 + 4*r${i} - r${Math.max(0, i - 1)}`;
    return [
      known("cube root", root(1), ["x0^3 = r0^3"]),
      known("elementary functions", root(2), [
        "exp(x0) + sin(x1)/4 = exp(r0) + sin(r1)/4",
        "log(x1) + sqrt(x1) - atan(x0)/4 = log(r1) + sqrt(r1) - atan(r0)/4",
      ]),
      known("bidiagonal", root(12), Array.from({ length: 12 }, (_, i) => chain(i))),
    ];
  },
});
export default cases;
