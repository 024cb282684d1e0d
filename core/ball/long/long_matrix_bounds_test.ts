/** Each operation on long matrices, at the end of a small interval. */
import assert from "node:assert/strict";
import { assertReaches, exactly } from "../../../tests/bounds.ts";
import { scale } from "../../../tests/oracle/exact.ts";
import {
  fromLong,
  longExponent,
  longHornerStep,
  longMultiply,
  longRescale,
} from "./long_matrix.ts";

const long = (mid, rad) => ({ n: 1, mid: [mid], rad: [rad], exponent: 0 });

Deno.test("a product of long matrices reaches the product of the ends", () => {
  assertReaches(fromLong(longMultiply(long(30n, 20n), long(50n, 70n))), exactly(6000), 0.999);
});

Deno.test("rescaling keeps the bits that it cuts off", () => {
  assertReaches(fromLong(longRescale(long(15n, 0n), 4)), exactly(15), 0.9);
  assertReaches(fromLong(longRescale(long(16n, 15n), 4)), exactly(31), 0.9);
});

Deno.test("a step of Horner's rule keeps the remainders of midpoint and radius", () => {
  for (const x of [long(6n, 0n), long(0n, 6n)]) {
    assertReaches(fromLong(longHornerStep(x, 7)), scale(exactly(13), 1n, 7n), 0.8);
  }
});

Deno.test("the exponent counts a radius that carries an entry to a power of two", () => {
  assert.deepEqual([0n, 1n].map((rad) => longExponent(long(-15n, rad))), [4, 5]);
});
