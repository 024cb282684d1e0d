/** Series at the end of their reach, and reductions that cancel all but their own error. */
import assert from "node:assert/strict";
import { assertReaches, balls, exactly } from "../../../tests/bounds.ts";
import { approximately, fixed, liesBetween, ORACLE } from "../../../tests/oracle/elementary.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { ball } from "../scalar/scalar.ts";
import { reduce } from "./elementary_reduction.ts";
import { arctangentSeries } from "./elementary_series.ts";

Deno.test("the tail of a series is attained where its terms only just halve", () => {
  const term = (_, k) => oracle.scale(exactly(2 ** -k), 1n, BigInt(2 * k + 1));
  const { mid, low, rad } = arctangentSeries(ball(0.5));
  const sum = Array.from({ length: 150 }, term).reduce(oracle.add);
  assertReaches(balls([[mid]], { low: [[low]], rad: [[rad]] }), sum, 0.9);
});

Deno.test("a reduction holds what two doubles leave of a multiple of the modulus", () => {
  const moduli = { halfPi: 2n * ORACLE.atan(fixed(1)), log2: ORACLE.log(fixed(2)) };
  for (const [name, modulus] of Object.entries(moduli)) {
    for (const k of [1n, -1n, 2n, 3n, -7n, 1000n]) {
      const high = approximately(k * modulus), rest = approximately(k * modulus - fixed(high));
      const { quotient, remainder: { mid, low, rad } } = reduce({ mid: high, low: rest }, name);
      const truth = fixed(high, rest) - k * modulus;
      assert.equal(quotient, k);
      assert.ok(liesBetween(truth, fixed(mid, low, -rad), fixed(mid, low, rad)), `${k} ${name}`);
      assert.ok(rad < 1e-60);
    }
  }
});
