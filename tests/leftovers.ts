import { allocateUnfilled, scoped } from "../core/kernel/mod.ts";

/** Runs `work` on an arena whose free room is full of the value. */
export function amidLeftovers(value, work) {
  scoped(() => {
    for (const length of [1 << 20, ...Array(60).fill(8000)]) allocateUnfilled(length).fill(value);
  });
  return scoped(work);
}
