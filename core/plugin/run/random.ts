import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { Random } from "../define/types.ts";

/** The stream of a 32-bit seed. Stored experiments depend on it: never change what it draws. */
export function seededRandom(seed: number): Random {
  const source = xoroshiro128plus(seed | 0);
  // Near seeds give near first outputs.
  for (let i = 0; i < 32; i++) source.next();
  const uniform = (): number =>
    ((source.next() >>> 5) * 67108864 + (source.next() >>> 6)) / 9007199254740992;
  return {
    uniform,
    normal: (): number =>
      Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()),
    integer: (min: number, max: number): number => min + Math.floor(uniform() * (max - min + 1)),
  };
}
