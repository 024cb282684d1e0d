/** Floating-point solvents for the proof to start from. */
import {
  type Matrix,
  multiply,
  normFrobenius,
  scale,
  subtract,
} from "../../../core/linalg/dense/mod.ts";
import { graphOfBasis, lu, luSolve, solve } from "../../../core/linalg/factor/mod.ts";
import { lineSearch } from "../../../engines/classical/mod.ts";
import { flush, realFirst } from "../../../engines/equations/mod.ts";
import type { QmeInput } from "../input.ts";
import { basisOf, companionOf, dividingRadius, leastHalf, modulus } from "./companion.ts";
import { equationOf } from "./floating.ts";
import { newtonSolvent } from "./line_newton.ts";

/** Enough for moduli that differ by 10⁻⁵. More would cost as much as a Schur form of order 2n. */
const MAX_REDUCTIONS = 22;
/** The error that is left is about the square of this product of norms. */
const CONVERGED = 1e-9;

/** Cyclic reduction (Bini and Meini): each step squares the ratio of latent roots n and n + 1. */
function byCyclicReduction(input: QmeInput): Matrix | null {
  let [a, b, c, hat] = [input.a.mid, input.b.mid, input.c.mid, input.b.mid];
  for (let step = 0; step < MAX_REDUCTIONS; step++) {
    const factors = lu(b);
    if (!factors) return null;
    const up = flush(luSolve(factors, a)), down = flush(luSolve(factors, c));
    const change = multiply(a, down), [rise, fall] = [normFrobenius(up), normFrobenius(down)];
    hat = subtract(hat, change);
    if (!(rise * fall < Infinity)) return null;
    if (rise * fall < CONVERGED) return solve(hat, scale(input.c.mid, -1));
    b = flush(subtract(subtract(b, change), multiply(c, up)));
    // Only the product of the two matters, and alone each may overflow.
    a = flush(scale(multiply(a, up), -fall / rise));
    c = flush(scale(multiply(c, down), -rise / fall));
  }
  return null;
}

/** Candidates for the minimal solvent: the fast way first, then one that needs no B⁻¹. */
export function* minimalSolvents(input: QmeInput): Iterable<Matrix | null> {
  const x = byCyclicReduction(input);
  yield x && flush(x);
  const companion = companionOf(input);
  const basis = companion && dividingRadius(companion) &&
    basisOf(companion, leastHalf(companion, modulus));
  if (basis) yield* realFirst(graphOfBasis(basis));
}

/** Where Newton's method leads from the start, or from a step downhill if it is stuck there. */
export function* nearbySolvents(input: QmeInput): Iterable<Matrix> {
  const start = input.start!, equation = equationOf(input);
  const f = equation.residual(start), gradient = equation.gradient(start, f);
  const length = (1 + normFrobenius(start)) / normFrobenius(gradient);
  const downhill = lineSearch(equation, { x: start, f, direction: scale(gradient, -length) });
  for (const x of [start, downhill]) {
    const outcome = newtonSolvent({ ...input, start: x });
    if (outcome.status === "failed") continue;
    yield* realFirst(outcome.value);
    return;
  }
  yield* realFirst(start);
}
