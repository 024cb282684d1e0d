/**
 * The peak in floating point, by level sets (Boyd and Balakrishnan; Bruinsma and Steinbuch 1990): the
 * imaginary eigenvalues of the Hamiltonian bound the bands where the gain is above a level, however
 * narrow they are. From the best middle of a band the gain is followed uphill.
 */
import { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { exponentOf, ldexp } from "../../../core/ball/scalar/mod.ts";
import { fromRows } from "../../../core/linalg/dense/mod.ts";
import { spectrumOf } from "../../../engines/equations/mod.ts";
import { amplified, type Realization } from "../../../engines/norms/mod.ts";
import { hamiltonianAt } from "./hamiltonian.ts";
import { type Response, responseOf, type Sample } from "./response.ts";

/** The frequencies of so many of the least damped poles are tried first. */
const SEEDS = 8;
/** Each level is this much above the best gain, which keeps R and the crossings well conditioned. */
export const LEVEL_MARGIN = 2 ** -26;
/** An eigenvalue with a real part below this share of its modulus may be imaginary. */
const NEAR_AXIS = 1e-5;
/** The first step uphill, as a share of the distance to the nearest pole. */
const FIRST_STEP = 1e-3;
/** The most levels, and the most doublings or halvings of a step. */
const MOST_LEVELS = 40, MOST_STEPS = 64;

function highest(samples: readonly Sample[]): Sample {
  return samples.reduce((best, next) => next.gain > best.gain || !(best.gain >= 0) ? next : best);
}

/** The next zero of the slope. Unlike the gain, the slope locates a peak to full precision. */
function uphill(response: Response, start: Sample): Sample {
  const direction = Math.sign(start.slope);
  if (!direction) return start;
  const distances = response.poles.map(({ re, im }) => Math.hypot(re, im - start.omega));
  let step = direction * FIRST_STEP * Math.min(...distances), rising = start, isPassed = false;
  for (
    let k = 0;
    k < (isPassed ? 2 : 1) * MOST_STEPS && rising.omega + step !== rising.omega;
    k++
  ) {
    const next = response.at(rising.omega + step);
    if (next.slope * direction >= 0) rising = next;
    else isPassed = true;
    step *= isPassed ? 0.5 : 2;
  }
  return isPassed && rising.gain >= start.gain * (1 - LEVEL_MARGIN) ? rising : start;
}

/** The frequencies to try in the band between two crossings. */
export function middlesOf(from: number, to: number): number[] {
  const mean = from / 2 + to / 2;
  return from * to > 0 ? [mean, Math.sign(mean) * Math.sqrt(from * to)] : [mean];
}

/** Whether the gain is even in ω. */
export function isReal({ a, b, c, d }: Realization): boolean {
  return ![a, b, c, d].some((x) => x.isComplex);
}

/** The highest sample of the midpoint system, and its poles. Null if there is no Schur form. */
export function findPeak(
  system: Realization,
): (Sample & Pick<Response, "poles"> & { readonly levels: number }) | null {
  const { a, b, c, d } = system, response = responseOf({ a: a.mid, b: b.mid, c: c.mid, d: d.mid });
  if (!response) return null;
  const { exact } = BallMatrix;
  const center = { a: exact(a.mid), b: exact(b.mid), c: exact(c.mid), d: exact(d.mid) };
  const isWanted = (omega: number): boolean => omega >= 0 || !isReal(system);
  const best = (omegas: readonly number[]): Sample =>
    uphill(response, highest(omegas.filter(isWanted).map(response.at)));
  const { poles } = response;
  const lightest = poles.filter(({ im }) => isWanted(im))
    .sort((p, q) => Math.abs(p.re) - Math.abs(q.re)).slice(0, SEEDS);
  let peak = best([0, Infinity, 1, ...lightest.map(({ re, im }) => im || Math.abs(re))]),
    levels = 0;
  while (levels++ < MOST_LEVELS && peak.gain > 0 && peak.gain < Infinity) {
    const exponent = exponentOf(peak.gain),
      gamma = ldexp(peak.gain, -exponent) * (1 + LEVEL_MARGIN);
    const h = hamiltonianAt(amplified(center, -exponent), exact(fromRows([[gamma * gamma]])), {});
    const crossings = (h ? spectrumOf(h.mid) : [])
      .filter(({ re, im }) => Math.abs(re) <= NEAR_AXIS * Math.abs(im))
      .map(({ im }) => im).sort((x, y) => x - y);
    const next = best([0, ...crossings.slice(1).flatMap((to, k) => middlesOf(crossings[k], to))]);
    if (!(next.gain > peak.gain * (1 + LEVEL_MARGIN / 2))) break;
    peak = next;
  }
  return { ...peak, omega: isWanted(peak.omega) ? peak.omega : -peak.omega, poles, levels };
}
