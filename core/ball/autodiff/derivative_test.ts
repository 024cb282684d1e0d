import assert from "node:assert/strict";
import { fixed, liesBetween, ORACLE, ORACLE_OF_TWO } from "../../../tests/oracle/elementary.ts";
import { forEachEntry } from "../../linalg/sparse/sparse.ts";
import { interval } from "../scalar/interval.ts";
import { ball } from "../scalar/scalar.ts";
import { BALLS, FUNCTIONS, INTERVALS, POINTS } from "./arithmetics.ts";
import { jacobian, planDerivative } from "./derivative.ts";
import { evaluate, Op } from "./tape.ts";

/** A tape whose first n steps are the unknowns. */
function tapeOf(n, steps, outputs) {
  const all = [...Array.from({ length: n }, (_, i) => [Op.unknown, i]), ...steps];
  return {
    ops: Uint8Array.from(all, (step) => step[0]),
    left: Int32Array.from(all, (step) => step[1]),
    right: Int32Array.from(all, (step) => step[2] ?? 0),
    constants: BALLS.store(0),
    outputs: Int32Array.from(outputs),
  };
}

const at = (arithmetic, x) => ({ arithmetic, unknown: (i) => x[i], parameters: [] });
const call = (name) => tapeOf(1, [[Op.call, 0, FUNCTIONS.indexOf(name)]], [1]);
const slope = (tape, where) => jacobian(planDerivative(tape, "unknown", 1), where);

Deno.test("each function's derivative holds its exact difference quotient", () => {
  const x = 0.8, step = fixed(2 ** -700);
  for (const name in ORACLE) {
    const rise = ORACLE[name](fixed(x) + step) - ORACLE[name](fixed(x) - step),
      truth = rise << 699n;
    const wide = slope(call(name), at(INTERVALS, [interval(x)])).entry(0);
    assert.ok(
      liesBetween(truth, fixed(wide.lo), fixed(wide.hi)) && wide.hi - wide.lo < 3e-15,
      name,
    );
    const { mid, low, rad } = slope(call(name), at(BALLS, [ball(x)])).entry(0);
    assert.ok(liesBetween(truth, fixed(mid, low, -rad), fixed(mid, low, rad)) && rad < 1e-29, name);
    assert.ok(Math.abs(slope(call(name), at(POINTS, [x])).entry(0) - mid) < 1e-15, name);
  }
  assert.deepEqual(
    slope(call("sqrt"), at(INTERVALS, [interval(1, 4)])).entry(0),
    interval(0.25, 0.5),
  );
});

Deno.test("shared steps and all operations are differentiated exactly", () => {
  // With s = xy: (s − x³)/y, −s + s², and x alone.
  const steps = [[Op.mul, 0, 1], [Op.power, 0, 3], [Op.sub, 2, 3], [Op.div, 4, 1]];
  const tape = tapeOf(2, [...steps, [Op.neg, 2], [Op.mul, 2, 2], [Op.add, 6, 7]], [5, 8, 0]);
  const where = at(INTERVALS, [interval(3), interval(2)]), found = [[], [], []];
  assert.deepEqual(evaluate(tape, where), [-10.5, 30, 3].map((x) => interval(x)));
  forEachEntry(jacobian(planDerivative(tape, "unknown", 2), where), (x, i, j) => found[i][j] = x);
  assert.deepEqual(found, [[-12.5, 6.75], [22, 33], [1]].map((row) => row.map((x) => interval(x))));
});

Deno.test("a tridiagonal Jacobian takes work in proportion to n", () => {
  const n = 5000, steps = [], outputs = [];
  for (let i = 1; i < n - 1; i++) {
    steps.push([Op.mul, i - 1, i], [Op.add, n + steps.length, i + 1]);
    outputs.push(n + steps.length - 1);
  }
  const plan = planDerivative(tapeOf(n, steps, outputs), "unknown", n);
  assert.equal(plan.pattern.columns.length, 3 * (n - 2));
  assert.equal(plan.sweeps.length, 5 * (n - 2));
});

Deno.test("a box that leaves a domain, or touches the edge of one, has no Jacobian", () => {
  const over = (name, lo, hi) => slope(call(name), at(INTERVALS, [interval(lo, hi)]));
  assert.match(over("sqrt", -1e-300, 1), /sqrt in equation 1 is undefined/);
  assert.match(over("sqrt", 0, 1), /sqrt in equation 1 has no finite derivative/);
  assert.match(over("log", 0, 1), /^log/);
  assert.match(over("tan", 1, 2), /^tan/);
  const pole = tapeOf(1, [[Op.div, 0, 0], [Op.call, 1, FUNCTIONS.indexOf("atan")]], [0, 2]);
  assert.match(slope(pole, at(INTERVALS, [interval(-1, 1)])), /a quotient in equation 2/);
});

const pair = (name, arithmetic, x) =>
  jacobian(planDerivative(tapeOf(2, [[Op[name], 0, 1]], [2]), "unknown", 2), at(arithmetic, x));

Deno.test("the partial derivatives of atan2, min and max hold their difference quotients", () => {
  const step = fixed(2 ** -700);
  for (const [name, f] of Object.entries(ORACLE_OF_TWO)) {
    for (const [a, b] of [[0.5, -2], [0, 3]]) {
      forEachEntry(pair(name, INTERVALS, [interval(a), interval(b)]), ({ lo, hi }, _, j) => {
        const moved = (d) => f(fixed(a) + (j ? 0n : d), fixed(b) + (j ? d : 0n));
        const truth = (moved(step) - moved(-step)) << 699n;
        assert.ok(liesBetween(truth, fixed(lo), fixed(hi)) && hi - lo < 1e-15, name);
      });
    }
  }
});

Deno.test("a box that meets a kink or the cut has no Jacobian", () => {
  assert.match(slope(call("abs"), at(INTERVALS, [interval(0, 1)])), /^abs .* kink/);
  assert.match(slope(call("abs"), at(BALLS, [ball(1, 2)])), /^abs .* kink/);
  assert.match(slope(call("asin"), at(INTERVALS, [interval(0, 1)])), /no finite derivative/);
  assert.match(pair("max", INTERVALS, [interval(0, 2), interval(1)]), /^max .* kink/);
  assert.match(pair("min", INTERVALS, [interval(0, 1), interval(1, 2)]), /^min .* kink/);
  assert.match(pair("atan2", INTERVALS, [interval(0, 1), interval(-1)]), /^atan2 .* cut/);
});
