import { addIdentity, scale } from "../../core/linalg/dense/mod.ts";
import { randomFamily } from "../../engines/families/mod.ts";

export default randomFamily(
  "gram",
  "A = N/5 − I/2, stable in both times, B = N, C = N",
  (normal) => ({
    A: addIdentity(scale(normal(), 0.2), -0.5),
    B: normal(),
    C: normal(),
  }),
);
