/** Why no stabilizing solution was proved, from floating-point eigenvalues. */
import { addScaled, type Complex, divide } from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import { unreachedSpectrum } from "../../../engines/control/mod.ts";
import { ILL_CONDITIONED, nearest, spectrumOf, spoken } from "../../../engines/equations/mod.ts";
import type { Standard } from "../input.ts";
import { pencilOf } from "./approximation.ts";
import { midpointsOf } from "./floating.ts";
import { RICCATI } from "./model.ts";

/** Rounding moves a defective eigenvalue of the circle by a root of the unit roundoff. */
const NEAR_CIRCLE = { mode: 1e-7, pencil: 1e-4 };
/** A number that is unlikely to be an eigenvalue of the pencil. */
const POLE = 0.6180339887;

function modulus({ re, im }: Complex): number {
  return Math.hypot(re, im);
}

/** The likely cause, for the midpoints. */
export function causeOf(input: Standard): string {
  const c = midpointsOf(RICCATI.rescale(input, RICCATI.scalings(input)[0]));
  const mode = nearest(unreachedSpectrum(c.a, c.b, 0), (z) => 1 - modulus(z));
  if (mode.distance <= NEAR_CIRCLE.mode) {
    return "(A, B) seems not to be stabilizable: within rounding error, B does not reach the mode " +
      `at about ${spoken(mode.item)}. Add an input, or remove that mode from the model`;
  }
  const [left, right] = pencilOf(c), resolvent = solve(addScaled(left, -POLE, right), right);
  if (!resolvent) {
    return "R + BᴴXB seems to be singular at every solution: some input has no effect on the cost";
  }
  const spectrum = spectrumOf(resolvent).map((z) =>
    divide({ re: 1 + POLE * z.re, im: POLE * z.im }, z)
  );
  const { item, distance } = nearest(spectrum, (z) => Math.abs(modulus(z) - 1));
  if (!(distance <= NEAR_CIRCLE.pencil)) return ILL_CONDITIONED;
  return `the closed loop would keep a mode at about ${
    spoken(item)
  }, on or near the unit circle. ` +
    "Check that Q weighs every undamped mode of A; a small multiple of I added to Q may help";
}
