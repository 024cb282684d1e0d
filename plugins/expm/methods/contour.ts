/**
 * Cont: Cauchy's integral over the unit circle by the trapezoidal rule, with N nodes z = e^(iθ),
 *
 *     exp(B) ≈ (1/N) Σ z e^z (zI − B)⁻¹.
 *
 * The nodes z and z̄ together give (2/N) (Re(e^z) I − Re(z e^z) B) (I − 2 cos θ B + B²)⁻¹, for
 * complex B too, so every scalar is real. The error bound is derived in docs/proofs/expm-named.md.
 */
import { ballCos, ballExp, ballPi, ballSin } from "../../../core/ball/elementary/mod.ts";
import {
  add,
  addIdentity,
  BallMatrix,
  scale,
  subtract,
  widen,
} from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision, square } from "../../../core/ball/product/mod.ts";
import {
  addUp,
  type Ball,
  ball,
  ballAdd,
  ballFromRatio,
  ballLdexp,
  ballMul,
  ballNeg,
  divUp,
  mulUp,
  powUp,
  subDown,
  upperOf,
} from "../../../core/ball/scalar/mod.ts";
import { inverse, norm2Up } from "../../../core/ball/verify/mod.ts";
import { Carried, scoped } from "../../../core/kernel/mod.ts";
import { defineMethod, param, slicesParam } from "../../../core/plugin/mod.ts";
import { FROMMER_HASHEMI, normParam, scaleAndSquare } from "../machinery/squaring.ts";
import { taylorTail } from "../machinery/taylor.ts";
import problem from "../problem.ts";

/** Node k with its conjugate: the term (constant·I − linear·B) (I + middle·B + B²)⁻¹. */
function nodePair(k: number, nodes: number): { constant: Ball; linear: Ball; middle: Ball } {
  const angle = ballMul(ballPi(), ballFromRatio(BigInt(2 * k), BigInt(nodes)));
  const x = ballCos(angle), y = ballSin(angle), count = k === 0 || 2 * k === nodes ? 1n : 2n;
  const weight = ballMul(ballFromRatio(count, BigInt(nodes)), ballExp(x));
  return {
    constant: ballMul(weight, ballCos(y)),
    linear: ballMul(weight, ballCos(ballAdd(angle, y))),
    middle: ballNeg(ballLdexp(x, 1)),
  };
}

function trapezoidalRule(b: BallMatrix, nodes: number, precision: Precision): BallMatrix | null {
  const outer = addIdentity(square(b, precision), 1);
  const none = BallMatrix.zeros(b.rows, b.cols);
  return scoped(() => {
    const sums = new Carried<BallMatrix[] | null>(() => [none, none]);
    for (let k = 0; 2 * k <= nodes && sums.value; k++) {
      const { constant, linear, middle } = nodePair(k, nodes);
      sums.update((old) => {
        const resolvents = inverse(add(outer, scale(b, middle)), precision);
        return resolvents && [constant, linear].map((c, i) => add(old![i], scale(resolvents, c)));
      });
    }
    return sums.value && subtract(sums.value[0], multiply(b, sums.value[1], precision));
  });
}

/** The rule's error for ‖B‖ ≤ β < 1: what the pole at B aliases, plus what e^z does. */
function quadratureError(nodes: number, beta: number): number {
  const power = powUp(beta, nodes);
  const pole = divUp(mulUp(power, upperOf(ballExp(ball(beta)))), subDown(1, power));
  return addUp(pole, divUp(taylorTail(nodes - 1, 1), subDown(1, divUp(beta, nodes + 1))));
}

export default defineMethod({
  problem,
  name: "contour",
  kind: "enclosure",
  summary: "Cauchy's integral by the trapezoidal rule, with scaling and squaring",
  citation: `${FROMMER_HASHEMI}, Algorithm 3.3`,
  params: {
    nodes: param.integer(21, "the number of nodes on the unit circle", { min: 1, max: 200 }),
    norm: normParam(0.041, 0.5),
    slices: slicesParam(),
  },
  run({ a }, { nodes, norm, slices }) {
    return scaleAndSquare(a, { bound: norm2Up(a), norm, slices }, (b, beta) => {
      const rule = trapezoidalRule(b, nodes, { slices });
      if (rule) return widen(rule, quadratureError(nodes, beta));
      return "a resolvent is not proved to exist; a smaller norm parameter may help";
    });
  },
});
