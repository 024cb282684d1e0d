/** Why no stabilizing solution was proved, from floating-point eigenvalues. */
import { type Complex, maxAbs, normFrobenius } from "../../../core/linalg/dense/mod.ts";
import { DEPENDENT, unreachedSpectrum } from "../../../engines/control/mod.ts";
import {
  ILL_CONDITIONED,
  isSteady,
  nearest,
  spectrumOf,
  spoken,
} from "../../../engines/equations/mod.ts";
import type { CareInput } from "../input.ts";
import { hamiltonianOf, RICCATI, timeScale } from "./equation.ts";

/** Rounding moves a defective eigenvalue of the axis by a root of the unit roundoff. */
const NEAR_AXIS = 1e-5;

/** The rightmost eigenvalue of A that G does not reach, unless it is stable. */
export function unreachedMode({ a: { mid: a }, g: { mid: g } }: CareInput): Complex | null {
  const norm = normFrobenius(a) || 1;
  const { item, distance } = nearest(unreachedSpectrum(a, g, -norm), ({ re }) => -re);
  return distance <= DEPENDENT * norm ? item : null;
}

/** The likely cause, for the midpoints. */
export function causeOf(input: CareInput): string {
  const [scaling] = RICCATI.scalings(input), scaled = RICCATI.rescale(input, scaling);
  const e = timeScale(input, scaling), mode = unreachedMode(scaled);
  if (mode) {
    return `(A, G) seems not to be stabilizable: within rounding error, G does not reach the ` +
      `mode of A at about ${spoken(mode, e)}. Add an input, or remove that mode from the model`;
  }
  const hamiltonian = hamiltonianOf(scaled);
  const { item, distance } = nearest(spectrumOf(hamiltonian), ({ re }) => Math.abs(re));
  if (!(distance <= NEAR_AXIS * maxAbs(hamiltonian))) return ILL_CONDITIONED;
  const found = `the Hamiltonian has an eigenvalue at about ${spoken(item, e)}`;
  if (distance > Math.sqrt(NEAR_AXIS) * Math.abs(item.im) && isSteady(hamiltonian, item)) {
    return `${found}, which is too small beside its largest entry for a proof`;
  }
  return `${found}, on or near the imaginary axis. Check that Q weighs every undamped mode of A; ` +
    "a small multiple of I added to Q may help, as may a less indefinite Q or G";
}
