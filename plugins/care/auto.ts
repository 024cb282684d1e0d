import { multiply } from "../../core/ball/product/mod.ts";
import { maxAbs } from "../../core/linalg/dense/mod.ts";
import {
  defineMethod,
  type Enclosure,
  failed,
  type Failure,
  type Method,
} from "../../core/plugin/mod.ts";
import {
  encloseWanted,
  nearest,
  otherCause,
  spectrumOf,
  spoken,
} from "../../engines/equations/mod.ts";
import { stabilizingSolutions } from "./machinery/approximation.ts";
import { attemptsInTameState } from "./machinery/congruence.ts";
import { hamiltonianOf, RICCATI, timeScale } from "./machinery/equation.ts";
import { gainFactor } from "./machinery/prepare.ts";
import care, { type CareInput } from "./problem.ts";

/** Rounding moves a defective eigenvalue of the axis by a root of the unit roundoff. */
const NEAR_AXIS = 1e-5;

function cause(input: CareInput): string {
  const [scaling] = RICCATI.scalings(input), scaled = RICCATI.rescale(input, scaling);
  const hamiltonian = hamiltonianOf(scaled), e = timeScale(input, scaling);
  const axis = nearest(spectrumOf(hamiltonian), ({ re }) => Math.abs(re));
  if (axis.distance <= NEAR_AXIS * maxAbs(hamiltonian)) {
    return `the Hamiltonian has an eigenvalue at about ${spoken(axis.item, e)}, on or near the ` +
      "imaginary axis. Check that G reaches and Q weighs every undamped mode of A; a small " +
      "multiple of I added to Q may help, as may a less indefinite Q or G";
  }
  const rightmost = nearest(spectrumOf(input.a.mid), ({ re }) => -re);
  const other = otherCause(RICCATI.coefficients(input));
  if (!(rightmost.distance <= 0)) return other;
  return `either (A, G) is not stabilizable (A has an eigenvalue at about ` +
    `${spoken(rightmost.item)}; check that G reaches every unstable mode), or ${other}`;
}

const auto: Method<CareInput> = defineMethod({
  problem: care,
  name: "auto",
  kind: "enclosure",
  summary: "encloses a solution and proves it stabilizing, in O(n³); with B also the gain R⁻¹BᴴX",
  run(input, _, { digits }): Enclosure | Failure {
    const plan = { approximations: stabilizingSolutions, lastResort: attemptsInTameState, digits };
    const x = encloseWanted(RICCATI, input, plan);
    if (!x) return failed(`could not prove a stabilizing solution: ${cause(input)}`);
    if (!input.b || !input.r || x.extras) return x;
    return {
      ...x,
      extras: { gain: multiply(gainFactor(input.b, input.r), x.value, { slices: 4 }) },
    };
  },
});
export default auto;
