/** The input of each seed: its problem, its order and its backend. */
import type { Random } from "../../core/plugin/define/types.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { pick } from "../../tests/oracle/draw.ts";
import { care, lyapunov, qme, sqrtm, sylvester } from "./constructions.ts";
import { charpolyTrial, expmTrial, linsolveTrial } from "./direct.ts";
import { equationTrial } from "./equation_trial.ts";
import { systemTrial } from "./systems.ts";
import type { Draw, Trial } from "./trial.ts";

/**
 * Orders on both sides of: the size at which BLAS and LAPACK take over (32), the kernel's row
 * panel (48), the band solvers and two Householder panels (64), sharing among threads (74), the
 * multishift QR algorithm (90), and the tiles of a BLAS product (256).
 */
const BOUNDARIES = [31, 32, 33, 47, 48, 49, 63, 64, 65, 73, 74, 75, 89, 90, 91, 255, 256, 257];

/** For each problem: its trials, its share of the seeds, and the largest order that is affordable. */
export const SOURCES: Readonly<Record<string, { draw: Draw; share: number; most: number }>> = {
  expm: { draw: expmTrial, share: 3, most: 256 },
  sqrtm: { draw: equationTrial(sqrtm), share: 1, most: 91 },
  qme: { draw: equationTrial(qme), share: 2, most: 75 },
  care: { draw: equationTrial(care), share: 1, most: 75 },
  sylvester: { draw: equationTrial(sylvester), share: 1, most: 91 },
  lyapunov: { draw: equationTrial(lyapunov), share: 1, most: 91 },
  linsolve: { draw: linsolveTrial, share: 2, most: 257 },
  charpoly: { draw: charpolyTrial, share: 2, most: 49 },
  nonlinear: { draw: systemTrial, share: 2, most: 257 },
};

const TURNS = Object.entries(SOURCES).flatMap(([name, { share }]) =>
  new Array<string>(share).fill(name)
);

/** The problem of a seed. */
export function problemOf(seed: number): string {
  return TURNS[seed % TURNS.length];
}

function drawOrder(random: Random, most: number): number {
  const draw = random.uniform();
  if (draw < 0.008) return pick(random, BOUNDARIES.filter((n) => n <= most));
  if (draw < 0.02) return random.integer(17, 40);
  if (draw < 0.05) return random.integer(9, 16);
  return draw < 0.2 ? random.integer(5, 8) : pick(random, [1, 2, 2, 2, 3, 3, 4]);
}

/** The input of a seed, and its order. */
export function drawTrial(seed: number): Trial & { n: number } {
  const random = seededRandom(seed), { draw, most } = SOURCES[problemOf(seed)];
  const n = drawOrder(random, most);
  return { ...draw(random, n), n };
}
