/** Seeded families. */
import { addIdentity } from "../../../core/linalg/dense/mod.ts";
import type { Generator } from "../../../core/plugin/mod.ts";
import { randomFamily } from "../../../engines/families/mod.ts";

const families: Generator[] = [
  randomFamily("sqrtm", "A = 3I + N", (normal) => ({ A: addIdentity(normal(), 3) })),
];
export default families;
