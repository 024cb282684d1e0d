import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { fromRows } from "../../core/linalg/dense/mod.ts";
import { assertSolvesExpansion } from "../../tests/equations/expansion.ts";
import { inFrame, inverted } from "../equations/mod.ts";
import { twoSidedAttempts } from "./two_sided.ts";

const ball = (rows) => BallMatrix.exact(fromRows(rows));

Deno.test("the transformed Stein equation has the same solution, at each kind of turn", () => {
  const near = 1 - 2 ** -20;
  for (const [p, q] of [[0.5, 3], [-near, 0.5], [-near, near]]) {
    // X = I, so C = I − AAᵀ.
    const a = ball([[p, 1], [0, q]]), c = ball([[-p * p, -q], [-q, 1 - q * q]]);
    const [{ equation, frame }] = twoSidedAttempts({ a, c, discrete: true });
    const solution = inFrame(BallMatrix.identity(2), inverted(frame));
    assertSolvesExpansion(equation, ball([[1, 2], [-1, 0.5]]), solution);
  }
});
