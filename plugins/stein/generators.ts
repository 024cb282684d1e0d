import { scale } from "../../core/linalg/dense/mod.ts";
import { gram, randomFamily } from "../../engines/families/mod.ts";

export default randomFamily("stein", "A = N/2, C = NNᴴ", (normal) => ({
  A: scale(normal(), 0.5),
  C: gram(normal()),
}));
