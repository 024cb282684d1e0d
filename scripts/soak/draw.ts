/** The input of each seed: its problem, its order and its backend. */
import type { Random } from "../../core/plugin/define/types.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { pick } from "../../tests/oracle/draw.ts";
import { defaultExports, sourceFiles } from "../../tools/sources.ts";
import type { Source, Trial } from "./trial.ts";

/**
 * Orders on both sides of: the size at which BLAS and LAPACK take over (32), the kernel's row
 * panel (48), the band solvers and two Householder panels (64), sharing among threads (74), the
 * multishift QR algorithm (90), and the tiles of a BLAS product (256).
 */
const BOUNDARIES = [31, 32, 33, 47, 48, 49, 63, 64, 65, 73, 74, 75, 89, 90, 91, 255, 256, 257];

const FILES = sourceFiles(["plugins"]).filter((path) =>
  /^plugins\/[^/]+\/soak(\/mod)?\.ts$/.test(path)
);

/** The inputs of each problem, from the `soak.ts` or `soak/mod.ts` in its folder. */
export const SOURCES: Readonly<Record<string, Source>> = Object.fromEntries(
  (await defaultExports<Source>(FILES)).map(([path, source]) => [path.split("/")[1], source]),
);

const TURNS = Object.entries(SOURCES).flatMap(([name, { share }]) =>
  new Array<string>(share).fill(name)
);

/** The problem of a seed. Two seeds in a row, one for each backend, have the same. */
export function problemOf(seed: number): string {
  return TURNS[(seed >> 1) % TURNS.length];
}

function drawOrder(random: Random, most: number): number {
  const draw = random.uniform();
  if (draw < 0.008) return pick(random, [most, ...BOUNDARIES.filter((n) => n < most)]);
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
