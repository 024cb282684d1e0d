import {
  adjoint,
  fromBlocks,
  indices,
  type Matrix,
  pick,
  scale,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
import { hermitianEigen, singularValues } from "../../../core/linalg/hermitian/mod.ts";
import { approximate, defineMethod, failed } from "../../../core/plugin/mod.ts";
import problem from "../problem.ts";

const BROKE_DOWN = "the eigenvalue iteration overflows or does not converge";

export default defineMethod({
  problem,
  name: "jordan-wielandt",
  kind: "approximation",
  summary: "the eigensystem of the Hermitian matrix [0 A; Aᴴ 0], unverified",
  run({ a: { mid: a }, vectors }) {
    const { rows, cols } = a, count = Math.min(rows, cols);
    const row = (re: Float64Array): Matrix => ({ rows: 1, cols: count, re, im: null });
    if (!vectors) {
      const values = singularValues(a);
      return values ? approximate(row(values)) : failed(BROKE_DOWN);
    }
    const found = hermitianEigen(
      fromBlocks([[zeros(rows, rows), a], [adjoint(a), zeros(cols, cols)]]),
    );
    if (!found) return failed(BROKE_DOWN);
    const largest = indices(count).map((k) => rows + cols - 1 - k), all = indices(rows + cols);
    const [u, v] = [all.slice(0, rows), all.slice(rows)].map((part) =>
      scale(pick(found.vectors, part, largest), Math.SQRT2)
    );
    return approximate(row(Float64Array.from(largest, (k) => Math.abs(found.values[k]))), {
      extras: { u, v },
    });
  },
});
