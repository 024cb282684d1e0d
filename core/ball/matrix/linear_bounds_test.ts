/** Linear combinations in which one error term at a time is all of the error. */
import { absorbed, assertReaches, balls, top, U } from "../../../tests/bounds.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { mixedSum } from "../product/mixed_sum.ts";
import { combine } from "./linear.ts";
import { entry } from "./shape.ts";

/** A ball that has the value in one of its three parts. */
const PLACES = {
  mid: (x) => balls([[x]]),
  low: (x) => balls([[0]], { low: [[x]] }),
  rad: (x) => balls([[0]], { rad: [[x]] }),
};
const { mid, low, rad } = PLACES;
const mixed = (fine) => (terms) =>
  mixedSum(terms.map(([coefficient, x]) => ({ coefficient, x, fine })));

/** It takes the leading part of the sum, so that all later terms go to the low part. */
const LARGE = [mid(2 ** 60), mid(1)];

for (const [name, sum] of Object.entries({ combine, fine: mixed(true), rough: mixed(false) })) {
  const check = (pairs, share) =>
    assertReaches(
      sum(pairs.map(([c, x]) => [entry(c, 0, 0), x])),
      pairs.map(([c, x]) => oracle.multiply(top(c), top(x))).reduce(oracle.add),
      share,
    );

  Deno.test(`${name}: each part of a coefficient meets each part of an entry`, () => {
    for (const first of Object.values(PLACES)) {
      for (const second of Object.values(PLACES)) {
        check([[first(3), second(5)]], first === rad || second === rad ? 0.999 : 0);
      }
    }
  });

  Deno.test(`${name}: two products cancel, and their rounding errors add up`, () => {
    // Each product is a tie, and is rounded down by u.
    const factors = [[1 + 2 ** -26, 1 + 2 ** -27], [-1 - 2 ** -26, 1 - 2 ** -27]];
    for (const [first, second] of [[mid, mid], [mid, low], [low, mid]]) {
      const pairs = factors.map(([c, x]) => [first(c), second(x)]);
      check(name === "rough" ? pairs : [LARGE, ...pairs], 0);
    }
  });

  Deno.test(`${name}: the low part drops every term`, () => {
    const pairs = absorbed().map((x) => [mid(1), mid(x)]);
    check(name === "rough" ? pairs : [LARGE, ...pairs], 0.7);
  });

  Deno.test(`${name}: the sum of the radii drops every term`, () => {
    check(absorbed().map((r) => [mid(1), rad(r)]), 1 - 5000 * U);
  });

  Deno.test(`${name}: the product with a low part or a radius underflows`, () => {
    const [small, tiny] = [[[2 ** -400]], [[2 ** -700]]];
    for (const x of [balls(small, { low: tiny }), balls(small, { rad: tiny })]) {
      check([[balls(small), x]], name === "combine" ? 2 ** -40 : 0);
    }
  });
}
