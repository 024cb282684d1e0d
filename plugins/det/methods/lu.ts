import { fromRows } from "../../../core/linalg/dense/mod.ts";
import { determinant, lu } from "../../../core/linalg/factor/mod.ts";
import { approximate, defineMethod } from "../../../core/plugin/mod.ts";
import problem from "../problem.ts";

export default defineMethod({
  problem,
  name: "lu",
  kind: "approximation",
  summary: "the product of the pivots of Gaussian elimination, unverified",
  run({ a }) {
    const factors = lu(a.mid), { re, im } = factors ? determinant(factors) : { re: 0, im: 0 };
    return approximate(fromRows([[re]], a.isComplex ? [[im]] : undefined));
  },
});
