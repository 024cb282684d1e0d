import assert from "node:assert/strict";
import { observed } from "../../core/kernel/progress.ts";
import { prepareInput, runMethod } from "../../core/plugin/run/solve.ts";
import { judge } from "../../scripts/soak/judge.ts";
import { fixed, liesBetween, ORACLE } from "../../tests/oracle/elementary.ts";
import { forRandom } from "../../tests/oracle/property.ts";
import { ratio } from "../../tests/oracle/roots.ts";
import auto from "./auto.ts";
import { brownBox, broydenBox } from "./generators/boxed_minpack.ts";
import katsura from "./generators/katsura.ts";
import krawczyk from "./methods/krawczyk.ts";
import problem from "./problem.ts";
import soak from "./soak.ts";

const PI = 4n * ORACLE.atan(fixed(1));
const run = (given, method = auto) => runMethod(method, prepareInput(problem, given)).outcome;
const solve = (object, options) => run({ matrices: {}, object, options });
const isComplete = ({ claims, undecided }) => claims.includes("complete") && !undecided;

function holds(boxes, point) {
  const radii = boxes.radii(), n = boxes.cols;
  return Array.from({ length: boxes.rows }).some((_, i) =>
    point.every((t, j) => {
      const mid = boxes.mid.re[i * n + j], rad = radii[i * n + j];
      return liesBetween(t, fixed(mid, -rad), fixed(mid, rad));
    })
  );
}

/** Asserts that exactly these roots are proved, to full accuracy. */
function assertRoots(result, points) {
  assert.equal(result.value.rows, points.length);
  for (const point of points) assert.ok(holds(result.value, point));
  const { mid } = result.value;
  assert.ok(result.value.radii().every((r, i) => r <= 3e-16 * Math.abs(mid.re[i]) + 1e-30));
  return result;
}

for (const [method, count] of [[auto, 24], [krawczyk, 4]]) {
  Deno.test(`${method.name} loses no planted root, and invents none`, () => {
    let complete = 0, trials = 0;
    forRandom(count, (random) => {
      const trial = soak.draw(random, random.integer(1, 2)), proof = run(trial.given, method);
      assert.deepEqual(judge(proof, trial.facts(proof), problem.outputs).faults, []);
      complete += isComplete(proof);
      trials++;
    });
    assert.ok(complete >= trials / 3, `${complete} of ${trials}`);
  });
}

Deno.test("the standard systems have their known numbers of roots, in few boxes", () => {
  const cases = [[katsura, { n: 4 }, 12, 500], [brownBox, { n: 7, radius: 20 }, 3, 50]];
  for (
    const [generator, params, count, boxes] of [...cases, [
      broydenBox,
      { n: 10, radius: 100 },
      1,
      300,
    ]]
  ) {
    const result = run(generator.generate(params));
    assert.ok(isComplete(result) && result.value.rows === count && result.iterations < boxes);
  }
});

Deno.test("poles, cuts and the outside of domains neither hide a root nor invent one", () => {
  const cases = [
    ["x in [-1, 1]\n1/x", []],
    ["x in [0, 5]\ntan(x) = 1", [[PI / 4n], [5n * PI / 4n]]],
    ["x in [-9, 9]\n1/x + 1/(x - 1)", [[fixed(0.5)]]],
    ["x in [-9, 9]\nsqrt(x) = x - 2", [[fixed(4)]]],
    ["x in [-9, 9]\nlog(x) = -1", [[ORACLE.exp(fixed(-1))]]],
    ["x in [-9, 9]\nacos(x) = pi/3", [[fixed(0.5)]]],
    ["x in [-2, 2], y in [-2, 2]\natan2(y, x) = pi/4\nx^2 + y^2 = 2", [[fixed(1), fixed(1)]]],
    ["x in [-1e300, 1e300]\nx^4 = 16", [[fixed(-2)], [fixed(2)]]],
    ["x in [-5, 5]\n1/(1 + exp(1000*x)) = 1/2", [[0n]]],
  ];
  for (const [text, points] of cases) assert.ok(isComplete(assertRoots(solve(text), points)), text);
});

Deno.test("a root at which the base of a power is 0 is not excluded", () => {
  const cases = [
    ["x in [-1, 0]\nx^1.5", [0n]],
    ["x in [0, 2], y in [0, 2]\nx*(x - 1)\nx^0.5 + y = 1.5", [0n, fixed(1.5)]],
    ["x in [0, 0], y in [1, 3]\nx^y\ny = 2", [0n, fixed(2)]],
  ];
  for (const [object, point] of cases) {
    for (const method of [auto, krawczyk]) {
      const result = run({ matrices: {}, object, options: { "max-boxes": 60 } }, method);
      assert.ok(!isComplete(result) && holds(result.undecided, point), object);
    }
  }
  assert.ok(isComplete(assertRoots(solve("x in [-1, 0]\nlog(x) = -1"), [])));
});

Deno.test("an exponent that may be an integer hides no root with a negative base", () => {
  for (const exponent of ["(0.1*20)", "(1/3*6)", "(sqrt(2)^2)", "(-2/0.1)", "(2^31)", "1e40"]) {
    for (const side of ["[-3, 3]", "[-3, -0.5]"]) {
      assert.throws(() => solve(`x in ${side}\nx^${exponent} = 1`), /equation 1 .* negative base/);
    }
  }
  assert.ok(isComplete(assertRoots(solve("x in [0, 3]\nx^(0.1*20) = 4"), [[fixed(2)]])));
  assert.ok(isComplete(assertRoots(solve("x in [-9, 9]\nx^(0.1*5) = 2"), [[fixed(4)]])));
});

Deno.test("a close pair is told from a double root and from a near miss", () => {
  const [pair, double, miss] = ["1e-20", "0", "-1e-20"].map((c) =>
    solve(`x in [0, 3]\nx^2 - 2*x + 1 = ${c}`)
  );
  assert.ok(isComplete(assertRoots(pair, [-1, 1].map((s) => [fixed(1) + ratio(s, 1e10)]))));
  assert.ok(
    holds(assertRoots(double, []).undecided, [fixed(1)]) && double.undecided.rad[0] < 1e-12,
  );
  assert.ok(isComplete(assertRoots(miss, [])));
});

Deno.test("multiple roots and curves end soon, as few boxes beside the proved roots", () => {
  const triple = solve("x in [-5, 5]\ntan(x) = x");
  assert.ok(
    triple.value.rows === 2 && holds(triple.undecided, [0n]) && triple.undecided.rad[0] < 1e-4,
  );
  const curve = solve(`x in [-2, 2], y in [-2, 2]
    (x^2 + y^2 - 1)*(x - 0.25)
    (x^2 + y^2 - 1)*(y - 0.5)`);
  assertRoots(curve, [[fixed(0.25), fixed(0.5)]]);
  for (const [x, y] of [[5, 0], [-3, 4], [0, -5]]) {
    assert.ok(holds(curve.undecided, [ratio(x, 5), ratio(y, 5)]));
  }
  for (const { iterations, undecided, claims, notes } of [triple, curve]) {
    assert.ok(iterations < 3000 && undecided.rows === 1 && claims.length === 0);
    assert.match(notes[0], /multiple root, a continuum/);
  }
  const many = solve("x in [1, 100]\nsin(x)^2").undecided;
  assert.equal(many.rows, 16);
  for (let k = 1n; k <= 31n; k++) assert.ok(holds(many, [k * PI]));
});

Deno.test("a root on the boundary is listed only if it is proved to lie in the box", () => {
  const species = solve("x in [0, 5], y in [0, 5]\n3*x - x^2 - 2*x*y\ny - x*y - 3*y^2");
  assert.ok(isComplete(assertRoots(species, [[0n, 0n], [0n, ratio(1, 3)], [fixed(3), 0n]])));
  assert.ok(isComplete(assertRoots(solve("x in [0, 1]\nx = 1 + 1e-25"), [])));
  // Each root is outside by less than its radius.
  for (
    const text of ["x in [0, 1]\nx = 1 + (0.1 + 1e-40 - 0.1)", "x in [0, 1]\nx + 0.1 + 1e-40 = 0.1"]
  ) {
    assert.equal(solve(text).value.rows, 0, text);
  }
  const unclear = assertRoots(solve("x in [1, pi]\nsin(x)"), []);
  assert.ok(holds(unclear.undecided, [PI]));
  assert.match(unclear.notes[0], /1 root that may lie just outside/);
});

Deno.test("with parameters each row holds one root for every choice, or none is claimed", () => {
  const wide = solve("x in [-3, 3]\nx^2 = [1, 4]");
  assert.ok(isComplete(wide) && wide.value.rows === 2 && wide.value.rad[0] < 0.53);
  for (const x of [-2, -1, 1, 2]) assert.ok(holds(wide.value, [fixed(x)]));
  // The roots meet, leave the box, and trade places.
  for (
    const text of [
      "x in [-3, 3]\nx^2 = [-1, 4]",
      "x in [0, 1.5]\nx^2 = [1, 4]",
      "x in [0, 7]\nsin(x - [0, 4])",
    ]
  ) {
    const { value, undecided } = solve(text);
    assert.ok(value.rows === 0 && holds(undecided, [fixed(1.25)]), text);
  }
});

Deno.test("a spent budget or an interruption leaves every root in some box", () => {
  const text = "x in [0.5, 100]\nsin(x)", stages = [];
  let polls = 0;
  const observer = { stage: (words) => stages.push(words), interrupted: () => ++polls > 20 };
  const stopped = observed(observer, () => solve(text)), spent = solve(text, { "max-boxes": 20 });
  assert.match(stopped.notes[0], /interrupted after 20 boxes/);
  assert.match(spent.notes[0], /budget of 20 boxes is spent: raise --max-boxes/);
  assert.match(stages[0], /0 roots in 0 of at most 200000 boxes/);
  for (const { value, undecided, claims } of [stopped, spent]) {
    assert.ok(value.rows > 0 && claims.length === 0);
    for (let k = 1n; k <= 31n; k++) assert.ok(holds(value, [k * PI]) || holds(undecided, [k * PI]));
  }
});
