import { addIdentity } from "../../core/linalg/dense/mod.ts";
import { gram, randomFamily } from "../../engines/families/mod.ts";

export default randomFamily("dare", "A = N, B = N, Q = I + NNᴴ, R = I + NNᴴ", (normal) => ({
  A: normal(),
  B: normal(),
  Q: addIdentity(gram(normal()), 1),
  R: addIdentity(gram(normal()), 1),
}));
