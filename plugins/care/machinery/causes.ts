/** Why no stabilizing solution was proved, from floating-point eigenvalues. */
import {
  addScaled,
  adjoint,
  type Complex,
  identity,
  indices,
  type Matrix,
  maxAbs,
  multiply,
  normFrobenius,
  pick,
  scale,
  setBlock,
  subtract,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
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
/** What is left of a vector after projection is rounding error if it is below this share. */
const DEPENDENT = 1e-12;

/** The orthogonal projector on the span of G, AG, A²G, …, by Arnoldi's process. */
function reachable(a: Matrix, g: Matrix): Matrix {
  const n = a.rows, all = indices(n), complex = Boolean(a.im || g.im);
  const basis = zeros(n, n, complex), dual = zeros(n, n, complex), norm = normFrobenius(a);
  const queue = all.map((j) => pick(g, all, [j])).map((v) => ({ v, unit: normFrobenius(v) }));
  const projected = (v: Matrix): Matrix => subtract(v, multiply(basis, multiply(dual, v)));
  for (let count = 0, next = 0; count < n && next < queue.length; next++) {
    const rest = projected(projected(queue[next].v)), size = normFrobenius(rest);
    if (!(size > DEPENDENT * queue[next].unit)) continue;
    const v = scale(rest, 1 / size);
    setBlock(basis, { row: 0, col: count }, v);
    setBlock(dual, { row: count++, col: 0 }, adjoint(v));
    queue.push({ v: multiply(a, v), unit: norm });
  }
  return multiply(basis, dual);
}

/** The rightmost eigenvalue of A that G does not reach, unless it is stable. */
export function unreachedMode({ a: { mid: a }, g: { mid: g } }: CareInput): Complex | null {
  const inside = reachable(a, g), outside = subtract(identity(a.rows), inside);
  const norm = normFrobenius(a) || 1;
  // The reached modes are moved to −‖A‖, where they cannot be taken for unstable.
  const rest = addScaled(multiply(multiply(outside, a), outside), -norm, inside);
  const { item, distance } = nearest(spectrumOf(rest), ({ re }) => -re);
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
