import * as fc from "fast-check";
import { seededRandom } from "../../core/plugin/random.ts";
import type { Random } from "../../core/plugin/types.ts";
import { runs } from "./runs.ts";

/** Runs a check on `count` seeded random streams. A failure names its stream's seed. */
export function forRandom(count: number, check: (random: Random) => void): void {
  for (const seed of fc.sample(fc.noBias(fc.integer()), { seed: 1, numRuns: runs(count) })) {
    try {
      check(seededRandom(seed));
    } catch (cause) {
      throw new Error(`The property fails for seed ${seed}`, { cause });
    }
  }
}
