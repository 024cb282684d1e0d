import { BallMatrix } from "./ball_matrix.ts";
import { addUp, hypotUp } from "./rounding.ts";

/** The same set, or slightly more, around a plain double midpoint. */
export function toDouble(x: BallMatrix): BallMatrix {
  const { low } = x;
  if (!low) return x;
  const rad = x.radii().map((r, i) => addUp(r, hypotUp(low.re[i], low.im ? low.im[i] : 0)));
  return BallMatrix.fromParts(x.mid, rad);
}
