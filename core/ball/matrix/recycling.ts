import type { BallMatrix } from "./ball_matrix.ts";
import { reusingMemory } from "./region.ts";

/** The result of `work`, whose other matrices are given back for reuse: it must store none. */
export function recycling<T extends BallMatrix | null>(work: () => T): T {
  return reusingMemory((keep) => {
    const result = work();
    if (result) keep(result);
    return result;
  });
}
