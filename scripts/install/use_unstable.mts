/** A user's program on the unstable entry points, compiled strictly against the package's types. */
import { BallMatrix } from "verimat";
import { ball, equations } from "verimat/unstable";
import { add } from "verimat/unstable/core/ball/matrix";
import { search } from "verimat/unstable/engines/equations";

const one = BallMatrix.identity(1), two: BallMatrix = add(one, one);
if (!(two instanceof BallMatrix) || add !== ball.matrix.add || search !== equations.search) {
  throw new Error("The entry points lead to different copies");
}
// @ts-expect-error: the types are real, not `any`.
two satisfies string;
