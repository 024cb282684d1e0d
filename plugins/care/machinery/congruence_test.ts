/** Barely stabilizable equations, against solutions that are known exactly. */
import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { toDouble, widen } from "../../../core/ball/matrix/sets.ts";
import {
  add,
  addIdentity,
  addScaled,
  multiply,
  scale,
  subtract,
} from "../../../core/linalg/dense/arithmetic.ts";
import * as plain from "../../../core/linalg/dense/matrix.ts";
import { samplerOf } from "../../../engines/equations/known.ts";
import { search } from "../../../engines/equations/search.ts";
import { proved, run } from "../../../tests/equations/run.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import auto from "../auto.ts";
import { attemptsInTameState } from "./congruence.ts";

const product = (...factors) => factors.reduce((p, q) => multiply(p, q));

function integers(rows) {
  const re = rows.flat();
  return { rows: rows.length, cols: rows[0].length, re, im: re.map(() => 0n), den: 1n };
}

/** For n integrators and Q = diag(k), the closed loop is (s + 1)ⁿ and the gain k its coefficients. */
function binomialChain(n) {
  const k = [1n];
  for (let i = 1; i < n; i++) k.push(k[i - 1] * BigInt(n - i + 1) / BigInt(i));
  const x = [k];
  for (let i = n - 1; i > 0; i--) {
    x.unshift(k.map((_, j) => k[i] * k[j] - (i === j ? k[i] : 0n) - (x[0][j - 1] ?? 0n)));
  }
  const A = plain.tabulate(n, n, (i, j) => Number(j === i + 1));
  const B = plain.tabulate(n, 1, (i) => Number(i === n - 1));
  return { A, B, Q: plain.diagonal(k.map(Number)), x: integers(x), k: integers([k]) };
}

/** Definite G and Q, with the solution I/3 and the closed loop −3D. */
function definite({ dominant, hermitian }) {
  const d = dominant(), g = addIdentity(scale(hermitian(), 0.25), 1);
  const Q = subtract(add(d, plain.adjoint(d)), g);
  return { A: scale(subtract(g, d), 3), G: scale(g, 9), Q };
}

Deno.test("care takes a chain of 36 integrators, and keeps the digits of its gain", () => {
  const { x, k, ...operands } = binomialChain(36);
  const { value, extras, claims, region } = proved(run(auto, operands));
  for (const [ball, truth] of [[value, x], [extras.gain, k]]) {
    oracle.assertContains(ball, truth);
    oracle.assertNarrow(ball, 1e-15);
  }
  assert.deepEqual([claims, region], [["exists", "real", "stabilizing"], undefined]);
  assert.ok(plain.isHermitian(value.mid));
});

Deno.test("the tame state holds the solution of a member at a corner, real or complex", () => {
  forRandom(16, (random) => {
    const complex = random.integer(0, 1) === 1, radius = random.integer(0, 1) * 2 ** -26;
    const operands = definite(samplerOf(random, 2, complex));
    const mix = (sign) => plain.fromRows([[1, 0], [sign, 1]]);
    const shear = (z) => plain.fromRows([[1, z], [0, 1]], complex ? [[0, z], [0, 0]] : undefined);
    const [t, w] = [1, -1].map((sign) => product(mix(sign), shear(128 * sign), mix(sign)));
    const around = (x, r) => {
      const signs = plain.tabulate(2, 2, () => 2 * random.integer(0, 1) - 1);
      return widen(BallMatrix.exact(addScaled(x, r, signs)), r);
    };
    const a = BallMatrix.exact(product(w, operands.A, t));
    const g = BallMatrix.exact(product(w, operands.G, plain.adjoint(w)));
    const q = around(product(plain.adjoint(t), operands.Q, t), radius);
    const quest = { digits: 15, coefficients: [a, g, q], insist: true };
    const { value } = search(attemptsInTameState({ a, g, q }), quest);
    const truth = oracle.exact(product(plain.adjoint(t), t));
    oracle.assertContains(value, oracle.scale(truth, 1n, 3n));
    oracle.assertNarrow(toDouble(value), radius ? 1e-2 : 1e-15);
  });
});
