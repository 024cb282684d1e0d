/** Split products in which one error term at a time is all of the error. */
import assert from "node:assert/strict";
import { absorbed, balls, top, U } from "../../../tests/bounds.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { fromRows } from "../../linalg/dense/matrix.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { transpose } from "../matrix/shape.ts";
import { splitProduct } from "./split_product.ts";

/** Checks ABᵀ and BAᵀ at the upper ends, and that no radius of theirs exceeds `widest`. */
function check([a, b], { slices, widest }) {
  for (const [left, right] of [[a, transpose(b)], [b, transpose(a)]]) {
    const truth = oracle.multiply(top(left), top(right));
    const product = (rankOne) => splitProduct(left, right, { slices, upper: false, rankOne });
    const sharp = product(false);
    oracle.assertContains(sharp, truth);
    oracle.assertContains(product(true), truth);
    assert.ok(sharp.radii().every((r) => r <= widest), `radii ${sharp.radii()}`);
  }
}

const row = (entries, parts) => balls([entries], parts);
const repeated = (x, count = 200) => new Array(count).fill(x);

Deno.test("the kernel drops every term but the first, or but the last", () => {
  for (const terms of [[1, ...repeated(U)], [...repeated(U), 1]]) {
    check([row(terms), row(repeated(1, 201))], { slices: 1, widest: 220 * U });
  }
});

Deno.test("the kernel drops every term of both parts of a complex product", () => {
  const a = fromRows([[1, ...repeated(U, 100)]], [[1, ...repeated(2 * U, 100)]]);
  const b = fromRows([repeated(1, 101)], [[1, ...repeated(0, 100)]]);
  const point = (m) => BallMatrix.exact(m);
  check([point(a), point(b)], { slices: 1, widest: 400 * U });
});

Deno.test("the sum of the radii drops every term", () => {
  const a = row(repeated(0, 401), { rad: [absorbed()] });
  for (const slices of [1, 2]) check([a, row(repeated(1, 401))], { slices, widest: 1 + 1e-12 });
});

Deno.test("a slice is twice its entry, and both of its products round down", () => {
  const t = 2 ** -40 * (1 + 2 ** -10);
  for (let unit = 2 ** -28; unit < 2 ** -23; unit *= 2) {
    const a = row([1, 0, unit * (0.5 + 2 ** -20), ...repeated(1.49 * unit)]);
    const b = row([0, 1, t, ...repeated(0.99 * U * t)]);
    check([a, b], { slices: 2, widest: 1000 * U * unit * t });
  }
});

Deno.test("only the product of a middle slice and a rest is inexact", () => {
  const a = row([1, 0, 2 ** -30, 2 ** -30]), b = row([0, 1, 2 ** -30, 2 ** -90]);
  check([a, b], { slices: 3, widest: 2 ** -108 });
});

Deno.test("a radius or a low part vanishes beside a huge entry of its line", () => {
  for (const part of ["rad", "low"]) {
    const a = row([2 ** 1000, 0], { [part]: [[0, 2 ** -600]] });
    check([a, row([0, 1])], { slices: 2, widest: 2 ** 122 });
  }
});

Deno.test("the square of a rest's error factor would underflow", () => {
  // The two parts of the second entry cancel to 41 bits, far below the floor.
  const a = row([2 ** 400, 2 ** -480 * (1 + 1 / 3072)], { low: [[0, -(2 ** -480)]] });
  check([a, row([0, 2 ** 25 - 1])], { slices: 2, widest: 2 ** -450 });
});

Deno.test("the radius of a product underflows", () => {
  const a = row([0], { rad: [[2 ** -600]] });
  check([a, row([2 ** -600])], { slices: 2, widest: 2 ** -1070 });
});

Deno.test("an exact product underflows in its leading part, or in its low part alone", () => {
  check([row([3 * 2 ** -600]), row([2 ** -500])], { slices: 2, widest: 2 ** -1070 });
  const a = row([2 ** -515 * (1 + 2 ** -40)]), b = row([2 ** -500 * (1 - 2 ** -25)]);
  check([a, b], { slices: 3, widest: 2 ** -1070 });
});

Deno.test("one sum drops the terms of both products with a rest", () => {
  // Each small term has a block of the kernel to itself.
  const slice = 2 ** -20, rest = 2 ** -30;
  const spaced = (first, x) =>
    repeated([...first, ...repeated([...repeated(0, 511), x], 28).flat()], 2);
  const low = spaced([0, 0, 0], 0.99 * U * rest);
  const [a, b] = [[1, 0, slice], [0, 1, rest]].map((first) => balls(spaced(first, slice), { low }));
  check([a, b], { slices: 2, widest: 200 * U * slice * rest });
});
