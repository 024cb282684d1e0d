import { addIdentity } from "../../../core/linalg/dense/mod.ts";
import type { Generator } from "../../../core/plugin/mod.ts";
import { randomFamily } from "../../../engines/families/mod.ts";

const family = randomFamily("powm", "A = 3I + N and P = 1/3", (normal) => ({
  A: addIdentity(normal(), 3),
}));

const random: Generator = {
  ...family,
  generate: (params, source) => ({ ...family.generate(params, source), options: { power: "1/3" } }),
};
export default random;
