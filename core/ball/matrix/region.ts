import { withRegion } from "../../kernel/allocate.ts";
import type { BallMatrix } from "./ball_matrix.ts";

/** Declares dead all matrices made since `reusingMemory` was entered, but for those listed. */
export type Keep = (...live: BallMatrix[]) => void;

/** Runs a long computation that says from time to time which of its matrices it still needs. */
export function reusingMemory<T>(work: (keep: Keep) => T): T {
  return withRegion((keepOnly) =>
    work((...live) => {
      if (live[0].mid.re.length <= 256) return;
      keepOnly(live.flatMap(({ mid, low, rad }) => [mid.re, mid.im, low?.re, low?.im, rad]));
    })
  );
}
