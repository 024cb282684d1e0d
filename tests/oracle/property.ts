import * as fc from "fast-check";
import type { Random } from "../../core/plugin/define/types.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { runs } from "./runs.ts";

/** Runs a check on `count` seeded random streams. A failure names its stream's seed. */
export function forRandom(count: number, check: (random: Random) => void): void {
  const seeds = fc.noShrink(fc.noBias(fc.integer()));
  fc.assert(fc.property(seeds, (seed) => void check(seededRandom(seed))), {
    seed: 1,
    numRuns: runs(count),
  });
}
