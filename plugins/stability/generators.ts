import { addIdentity, scale } from "../../core/linalg/dense/mod.ts";
import { randomFamily } from "../../engines/families/mod.ts";

export default randomFamily(
  "stability",
  "A = N/3 − I/2, mostly stable in both times",
  (normal) => ({ A: addIdentity(scale(normal(), 1 / 3), -0.5) }),
);
