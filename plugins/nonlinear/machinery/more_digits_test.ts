import assert from "node:assert/strict";
import { lengthen, longPrecision, sizeExponent } from "../../../core/ball/long/mod.ts";
import { entry, fromBalls, scaleByPow2, subtract } from "../../../core/ball/matrix/mod.ts";
import { ball } from "../../../core/ball/scalar/mod.ts";
import { prepareInput } from "../../../core/plugin/run/solve.ts";
import { longArithmetic } from "../../../core/formula/mod.ts";
import { Leaper } from "../../../engines/systems/long/leap.ts";
import { longSystem, newtonImage } from "../../../engines/systems/long/mod.ts";
import { fixed, ORACLE, ORACLE_OF_TWO } from "../../../tests/oracle/elementary.ts";
import { assertRoot, ratio, relativeRadius, solve } from "../../../tests/oracle/roots.ts";
import { assertHolds, ratioOf, scalar } from "../../../tests/oracle/strings.ts";
import { nonlinear } from "../function.ts";
import problem from "../problem.ts";

function assertDigits(system, digits, truths) {
  const { decimal, claims, notes } = nonlinear(system, { digits });
  assert.deepEqual([claims, notes ?? []], [["exists", "unique"], []]);
  truths.forEach((truth, i) => {
    const [re, rad] = [decimal.mid[0][i], decimal.rad[0][i]], { re: [top], den } = ratioOf(rad);
    assertHolds({ re, rad }, truth);
    assert.ok(top * 10n ** BigInt(digits - 1) < den, rad);
  });
}

const exactly = (x) => scalar(x, fixed(1));

Deno.test("every function serves at 50 digits", () => {
  const cases = [
    ...Object.entries(ORACLE).map(([name, f]) => [`${name}(#)`, f(ratio(3, 10))]),
    ...Object.entries(ORACLE_OF_TWO).map((
      [name, f],
    ) => [`${name}(-#, -0.2)`, f(-ratio(3, 10), -ratio(1, 5))]),
    ["acos(-1) + sqrt(#^2) - pi", ratio(3, 10)],
  ];
  for (const [text, y] of cases) {
    const system = `var x = 0.3, u = 1\n${text.replace("#", "x")} = u\nx = 0.3`;
    assertDigits(system, 50, [ratio(3, 10), y].map(exactly));
  }
});

Deno.test("a root has 1000 digits, and one of a large band system 60", () => {
  assertDigits("var x = 1\nexp(x) + x^3 = exp(0.7) + 0.343", 1000, [scalar(7n, 10n)]);
  const equations = (x) =>
    x.map((t, i) => t.pow(3).add(t.mul(4)).sub(x[i - 1] ?? "1/7").sub("1/343 + 3/7"));
  assertDigits({ equations, start: new Float64Array(70) }, 60, new Array(70).fill(scalar(1n, 7n)));
});

Deno.test("the precision rises where a root needs it", () => {
  const indices = Array.from({ length: 16 }, (_, i) => i);
  const hilbert = (x) =>
    indices.map((i) => x.map((t, j) => t.sub(2).mul(`1/${i + j + 1}`)).reduce((a, b) => a.add(b)));
  const cases = [
    [{ equations: hilbert, start: indices.map(() => 2.1) }, indices.map(() => fixed(2))],
    ["var x = 1\nx + 1e40 = 1e40 + 1/3", [ratio(1, 3)]],
    ["var x = 1\nexp(x) = 1 + 2^-200", [ORACLE.log(fixed(1, 2 ** -200))]],
    ["var x = 1, y = 1\nx + y = 1\nx + (1 + 1e-50)*y = 1 + 3e-50", [fixed(-2), fixed(3)]],
  ];
  for (const [system, root] of cases) {
    assert.ok(relativeRadius(assertRoot(solve(system), root)) < 1e-15);
  }
});

Deno.test("the long test passes only a box that holds the root, from however rough a point", () => {
  const precision = longPrecision(200),
    point = (t, n) => lengthen(fromBalls(n, 1, new Array(n).fill(ball(t))), precision);
  for (const n of [1, 65]) {
    const of = (f) =>
      longSystem(
        prepareInput(problem, {
          matrices: {},
          object: { equations: (x) => x.map(f), start: new Float64Array(n) },
        }),
        precision,
      );
    for (const t of [1.9, 2.2]) {
      const { mid, rad } = entry(newtonImage(of((x) => x.pow(2).sub(4)), point(t, n)), 0, 0);
      assert.ok(Math.abs(mid - 2) <= rad);
    }
    assert.equal(typeof newtonImage(of((x) => x.exp()), point(0, n)), "string");
  }
});

Deno.test("long functions hold their values at both ends of a wide argument", () => {
  const { fromBall, functions } = longArithmetic(longPrecision(200));
  const y = functions.abs(fromBall(ball(-1, 2))), { mid, rad } = entry(y, 0, 0);
  assert.ok(mid - rad <= 0 && mid + rad >= 3 && sizeExponent(y) < 4);
  const root = entry(functions.sqrt(fromBall(ball(4, 2 ** -10))), 0, 0);
  assert.ok(root.mid - root.rad < Math.sqrt(4 - 2 ** -10) && root.rad < 1e-3);
});

Deno.test("close roots are parted, and a multiple one is given up, in few evaluations", () => {
  for (const [power, gap] of [[2, 20], [2, 45], [3, 25]]) {
    const system = `var x = 2, y = 1\n(x - 1)^${power} = 1e-${power * gap}\ny = x^2 + (x - 1)*y/9`;
    const den = 10n ** BigInt(gap);
    const { mid: [[re]], rad: [[rad]] } = nonlinear(system, { digits: 60 }).decimal;
    assertHolds({ re, rad }, scalar(den + 1n, den));
    assert.ok(Number(rad) < 1e-59);
  }
  const leaper = new Leaper(), stepAt = (x) => (count++, scaleByPow2(x, -1));
  let count = 0, x = lengthen(fromBalls(1, 1, [ball(1)]), longPrecision(300));
  for (let at; count < 100 && (at = leaper.follow({ x, step: stepAt(x) }, stepAt));) {
    x = subtract(at.x, at.step);
  }
  assert.ok(count < 15, `${count}`);
});
