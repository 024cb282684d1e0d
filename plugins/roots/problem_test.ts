import assert from "node:assert/strict";
import { prepareInput, runMethod } from "../../core/plugin/run/solve.ts";
import { assertHolds, scalar } from "../../tests/oracle/strings.ts";
import auto from "./auto.ts";
import { roots } from "./function.ts";
import problem from "./problem.ts";

Deno.test("a box can be given in a text, in JSON, in an object, or beside any of them", () => {
  const equations = ["x^2 = 4", "y = x"], variables = ["x", "y"], box = [[0, 3], ["-pi", 3]];
  const lines = equations.join("\n"), pair = ([x, y]) => [x.pow(2).sub(4), y.sub(x)];
  const results = [
    roots(`x in [0, 3], y ∈ [-pi, 3]\n${lines}`),
    roots(`const r = 3\nvar x in [0, r], y = 1 in [-r, r]\n${lines}`),
    roots(`var x, y\ny in [-3, 3]\nx in [0, 3]\n${lines}`),
    roots(JSON.stringify({ variables, equations, box })),
    roots({ variables, equations, box }),
    roots({ equations: pair, box }),
    roots({ equations: pair }, { box: [[0, 3], [-3, 3]] }),
    roots(`x in [-3, 0], y in [-3, 0]\n${lines}`, { box: [[0, 3], [-3, 3]] }),
  ];
  for (const { mid, claims } of results) assert.deepEqual([mid, claims], [[[2, 2]], ["complete"]]);
});

Deno.test("a bad box is refused with its cause and place", () => {
  const system = { variables: ["x"], equations: ["x"] };
  const cases = [
    ["x in [2, 1]\nx", /line 1, column 6: the range's ends are in reverse/],
    ["x in (0, 1)\nx", /column 6: expected a range \[lo, hi\]/],
    ["var x = 1\nx", /column 5: "x" has no range/],
    ["x in [0, 1]\nx in [0, 2]\nx", /line 2, column 1: "x" has a range already/],
    ["x in [0, 1], y\nx\ny", /column 15: expected "in" and a range/],
    ["x in [0, 1], y in [0, x]\nx\ny", /column 23: an end must be a constant/],
    [system, /has no "box"/],
    [{ ...system, box: [0, 1] }, /side 1 of the box is no pair/],
    [{ ...system, box: [[1, 0]] }, /side 1 of the box has its ends in reverse/],
    [{ ...system, box: [[0, Infinity]] }, /side 1: expected a finite number/],
    [{ ...system, box: [[0, 1], [0, 1]] }, /The box has 2 sides for 1 unknown/],
  ];
  for (const [given, message] of cases) assert.throws(() => roots(given), message);
  assert.throws(() => roots(system, { box: [[0], [1]] }), /box is 2×1, expected a row \[lo hi\]/);
  assert.throws(() => roots(system, { box: [[1, 0]] }), /row 1 in reverse/);
});

Deno.test("no root is an empty list, and the budget is an option", () => {
  assert.deepEqual(roots("x in [0, 1]\nx + 1").mid, []);
  assert.ok(roots("x in [1, 99]\nsin(x)", { maxBoxes: 5 }).undecided.mid.length > 0);
});

Deno.test("every root gets the digits that are asked for", () => {
  const { decimal, notes } = roots("x in [-1, 2]\n(exp(7*x) - exp(1))*(x^2 - 0.09)*x", {
    digits: 120,
  });
  [[-3n, 10n], [0n, 1n], [1n, 7n], [3n, 10n]].forEach((truth, i) => {
    assertHolds({ re: decimal.mid[i][0], rad: decimal.rad[i][0] }, scalar(...truth));
    assert.ok(Number(decimal.rad[i][0]) < 1e-120);
  });
  assert.deepEqual(notes ?? [], []);
});

Deno.test("a plot shows the box, what is undecided and the roots, of two unknowns at most", () => {
  const input = (object) => prepareInput(problem, { matrices: {}, object });
  const line = input("t in [-1, 2]\nt^2*(t - 1)");
  const { layers } = problem.plot(line)(runMethod(auto, line).outcome);
  assert.deepEqual(
    layers.map(({ label, sets }) => [label, Math.round(2 * sets.mid.re[0]) / 2 || 0]),
    [["box", 0.5], [
      "undecided",
      0,
    ], ["roots", 1]],
  );
  assert.throws(
    () => problem.plot(input("x in [0, 1], y in [0, 1], z in [0, 1]\nx\ny\nz")),
    /3 unknowns/,
  );
});
