/** A real enclosure is an interval, so a complex problem must keep its discs however small it is. */
import assert from "node:assert/strict";
import { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { addIdentity, fromRows, scale } from "../core/linalg/dense/mod.ts";
import { Registry } from "../core/plugin/registry/registry.ts";
import { prepareInput, runMethod } from "../core/plugin/run/solve.ts";
import plugins from "../plugins/mod.ts";

const registry = new Registry(plugins), N = fromRows([[1, 2], [3, 4]], [[2, 1], [1, 3]]);
const one = BallMatrix.identity(2);

/** Each problem with the multiple of I to which a tiny complex matrix is added, and its other input. */
const NEAR = {
  expm: [0],
  expmv: [0, { V: one }],
  c2d: [0, { B: one }, { time: "1" }],
  cosm: [0],
  sinm: [0],
  sqrtm: [1],
  logm: [1],
  powm: [1, {}, { power: "1/3" }],
  inv: [1],
  det: [1],
  linsolve: [1, { B: one }],
  stein: [0, { C: one }],
  lyapunov: [1, { C: one }],
  charpoly: [1],
};

for (const [name, [shift, others, options]] of Object.entries(NEAR)) {
  Deno.test(`${name} keeps an imaginary part far below the precision`, () => {
    for (const size of [1e-40, 1e-320]) {
      const A = BallMatrix.exact(addIdentity(scale(N, size), shift));
      const input = prepareInput(registry.problem(name), { matrices: { A, ...others }, options });
      for (const digits of [15, 70]) {
        const { outcome } = runMethod(registry.method(name, "auto"), input, { digits });
        assert.ok(outcome.value?.isComplex, `${size}, ${digits} digits: ${outcome.reason}`);
      }
    }
  });
}
