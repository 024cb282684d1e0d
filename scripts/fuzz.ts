/** `deno task fuzz [CASES] [SEED]`: every parser gives a matrix or a clean error on damaged files. */
import { fuzz } from "../tests/formats/fuzzer.ts";

const [count = 1e6, seed = 1] = Deno.args.map(Number);
if (!Number.isSafeInteger(count) || !Number.isSafeInteger(seed)) {
  console.error("Usage: deno task fuzz [CASES] [SEED]");
  Deno.exit(2);
}
const { read, refused } = await fuzz(seed, count);
console.log(`Seed ${seed}: ${read} files read, ${refused} refused with a message, none crashed`);
