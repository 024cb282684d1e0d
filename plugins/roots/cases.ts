import { type Cases, defineCases, type Fraction, type KnownCase } from "../../core/plugin/mod.ts";
import problem from "./problem.ts";

/** A case in the box from −2 to 2, whose roots are `numerators` / 7. */
function known(name: string, equations: string[], numerators: number[][]): KnownCase {
  const variables = ["x", "y"].slice(0, equations.length);
  const object = { variables, equations, box: variables.map(() => [-2, 2]) };
  const re = numerators.map((row) => row.map((p): Fraction => [BigInt(p), 7n]));
  return { name, given: { matrices: {}, object }, solution: { re }, claims: { complete: true } };
}

const cases: Cases = defineCases({
  problem,
  draw(random): KnownCase[] {
    const p = random.integer(1, 6), q = random.integer(7, 13);
    return [
      known("a cubic with a root outside", [`(x^2 - (${p - q})/7*x - ${p * q}/49)*(x - 3)`], [[p], [
        -q,
      ]]),
      known("a circle and a hyperbola", [`x^2 + y^2 = ${p * p + q * q}/49`, `x*y = ${p * q}/49`], [
        [p, q],
        [q, p],
        [-p, -q],
        [-q, -p],
      ]),
      known("a pole and the edge of a domain", [`log(x) = log(${q}/7)`, `1/(x - y) = 7/${q - p}`], [
        [q, p],
      ]),
      known("no root", [`exp(x) = x + ${p}/7`], []),
    ];
  },
});
export default cases;
