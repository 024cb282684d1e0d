/**
 * exp(A) = exp(B)^(2^s) with B = A / 2^s. If ‖B‖ ≤ 1, the Taylor polynomial of degree d is within
 * 2‖B‖^(d+1) / (d+1)! of exp(B) in every entry.
 *
 * For a method without proof, set kind to "approximation", compute with `float` on `a.mid`, and
 * return `approximate(x)`.
 */
import { ball, BallMatrix, bound, defineMethod, failed, param, problems, verified } from "verimat";

export default defineMethod({
  problem: problems.expm,
  name: "mine",
  kind: "enclosure",
  summary: "Taylor series by Horner's rule, with scaling and squaring",
  params: { degree: param.integer(12, "degree of the polynomial", { min: 1, max: 100 }) },
  run({ a }, { degree }) {
    const squarings = Math.max(0, Math.ceil(Math.log2(ball.normInfUp(a))) + 1);
    if (!(squarings < 1000)) return failed("the norm of A is too large");
    const b = ball.scaleByPow2(a, -squarings), norm = ball.normInfUp(b);
    if (!(norm <= 1)) return failed("scaling did not bring the norm below 1");

    let x = BallMatrix.identity(a.rows);
    for (let k = degree; k >= 1; k--) {
      x = ball.addIdentity(ball.scale(ball.multiply(b, x), ball.ballFromRatio(1n, BigInt(k))), 1);
    }
    let remainder = 2;
    for (let k = 1; k <= degree + 1; k++) remainder = bound.divUp(bound.mulUp(remainder, norm), k);
    x = ball.widen(x, remainder);

    for (let i = 0; i < squarings; i++) x = ball.square(x);
    return verified(x, ["exists"]);
  },
});
