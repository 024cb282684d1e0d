/** Small equations that are ill conditioned beyond doubles, against exact solutions. */
import assert from "node:assert/strict";
import { lengthen, longPrecision } from "../../core/ball/long/mod.ts";
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { fromRows } from "../../core/linalg/dense/mod.ts";
import { stableGraph } from "../../plugins/care/machinery/sign.ts";
import care from "../../plugins/care/auto.ts";
import qme from "../../plugins/qme/auto.ts";
import sylvester from "../../plugins/sylvester/auto.ts";
import { byNewton } from "../../plugins/sqrtm/machinery/routes.ts";
import * as oracle from "../oracle/exact.ts";
import { assertBits, assertContains } from "../oracle/long.ts";
import { typedBall } from "../../scripts/soak/rational.ts";
import { assertRefused, proved, run } from "./run.ts";

const exact = (re, im) => oracle.exact(fromRows(re, im));
const { add, multiply, subtract, adjoint } = oracle;
const digits = 40;

function assertSolved({ value, claims }, x, claim) {
  assertContains(value, x);
  assertBits(value, 133);
  assert.ok(claims.includes(claim));
}

Deno.test("sylvester takes an operator that is singular to 100 digits, and refuses a singular one", () => {
  const singular = exact([[1, 2], [3, 6]]), x = exact([[1, -2, 3], [5, 7, 1]]);
  const a = add(singular, exact([[0, 0], [0, 2 ** -330]]));
  const b = exact([[1, 1, 0], [1, 1, 0], [0, 1, 4]]);
  const [A, B, C] = [a, b, add(multiply(a, x), multiply(x, b))].map(typedBall);
  assertSolved(proved(run(sylvester, { A, B, C }, { digits })), x, "unique");
  assertRefused(run(sylvester, { A: typedBall(singular), B, C }), /share the eigenvalue/);
});

Deno.test("the long root tells on which side of the cut the eigenvalues lie", () => {
  const tiny = 2 ** -60, x = exact([[tiny, 1], [-1, tiny]]), a = typedBall(multiply(x, x));
  assertSolved(byNewton(a, { digits }), x, "principal");
  assert.equal(
    byNewton(typedBall(exact([[-1, tiny], [tiny, 2]])), { digits }),
    null,
  );
});

Deno.test("care takes a coupled A whose entries span the range of doubles", () => {
  const a = exact([[-(2 ** 465), 1], [1, 2 ** -465]]), x = exact([[2, 1], [1, 3]]);
  const q = subtract(multiply(x, x), add(multiply(adjoint(a), x), multiply(x, a)));
  const B = [[1, 0], [0, 1]];
  const proof = proved(run(care, { A: typedBall(a), B, Q: typedBall(q) }, { digits }));
  assertSolved(proof, x, "stabilizing");
  assertContains(proof.extras.gain, x);
});

Deno.test("no graph is given for a stable subspace of another dimension", () => {
  const precision = longPrecision(200);
  const graph = (h) =>
    stableGraph(lengthen(BallMatrix.exact(fromRows(h)), precision), { precision, steps: 20 });
  assertContains(graph([[-1, 0], [-4, 1]]), exact([[2]]));
  assert.equal(graph([[-1, 0], [-4, -2]]), null);
});

Deno.test("qme takes uncoupled systems at the two ends of the range", () => {
  const [big, small] = [2 ** 465, 2 ** -465], diagonal = (p, q) => [[p, 0], [0, q]];
  const operands = {
    A: diagonal(1, 1),
    B: diagonal(-4 * big, -4 * small),
    C: diagonal(3 * big * big, 3 * small * small),
  };
  const proof = proved(run(qme, operands, { digits }));
  assertSolved(proof, exact(diagonal(big, small)), "exists");
  assert.ok(!proof.claims.includes("minimal"));
});
