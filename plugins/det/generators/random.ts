import { addIdentity, scale } from "../../../core/linalg/dense/mod.ts";
import { randomFamily } from "../../../engines/families/mod.ts";

export default randomFamily(
  "det",
  "A = I + N/2",
  (normal) => ({ A: addIdentity(scale(normal(), 0.5), 1) }),
);
