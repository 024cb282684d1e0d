import assert from "node:assert/strict";
import * as fc from "fast-check";
import { decimals } from "../../../tests/formats/arbitraries.ts";
import { read, reads, refuses } from "../../../tests/formats/helpers.ts";
import { exact, holds, minus, times, within } from "../../../tests/formats/rational.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { isExact, lengthen, longPrecision, radiusExponent } from "../../ball/long/mod.ts";
import { meets, select } from "../../ball/matrix/mod.ts";
import { fromPlain } from "../../plugin/run/plain.ts";

/** The first entry of a file. It is read with --as-double, which must not narrow a set. */
async function first(text, name) {
  const { matrix: { mid, rad } } = await read(text, { name, "as-double": true });
  return { re: mid.re[0], im: mid.im?.[0], rad: rad?.[0] ?? 0 };
}

const check = (property) => fc.assert(property, { seed: 1, numRuns: runs(200) });
const moderate = decimals.filter((text) => Math.abs(Number(text)) < 1e100);
const unsigned = moderate.map((text) => text.replace(/^-/, ""));

Deno.test("a typed midpoint and radius are held, in each spelling", () =>
  check(fc.asyncProperty(moderate, unsigned, async (re, rad) => {
    for (
      const text of [
        `[${re}±${rad}]`,
        `${re}+-${rad}`,
        `[${re} +/- ${rad}]`,
        `[midrad(${re}, ${rad})]`,
      ]
    ) {
      assert.ok(holds(await first(text), { re, rad }), text);
    }
    const outer = await first(`[${re}±${rad}%]`),
      [top, bottom] = times(exact(re.replace(/^-/, "")), exact(rad));
    assert.ok(holds(outer, { re, rad: `${top}/${100n * bottom}` }));
  })));

Deno.test("both typed ends are held, in each spelling, and little more", () =>
  check(fc.asyncProperty(moderate, moderate, async (a, b) => {
    const [lo, hi] = Number(a) <= Number(b) ? [a, b] : [b, a];
    for (
      const text of [
        `[${lo}..${hi}]`,
        `[infsup(${lo},${hi})]`,
        `{"inf": [["${lo}"]], "sup": [["${hi}"]]}`,
      ]
    ) {
      const outer = await first(text),
        slack = 1e-15 * Math.max(Math.abs(lo), Math.abs(hi)) + 1e-320;
      assert.ok(holds(outer, { re: lo }) && holds(outer, { re: hi }), text);
      assert.ok(outer.rad <= (hi - lo) / 2 + slack, text);
    }
    const { mid, rad } = fromPlain("A", { inf: [Number(lo)], sup: [[Number(hi)]] });
    for (const re of [lo, hi]) assert.ok(holds({ re: mid.re[0], rad: rad[0] }, { re: Number(re) }));
  })));

Deno.test("a factor and a formula hold the exact product", () =>
  check(fc.asyncProperty(moderate, moderate, async (a, b) => {
    for (const text of [`${a}*[${b}]`, `[${a}]*${b}`, `[${a} * ${b}]`]) {
      const { matrix } = await read(text),
        error = minus(times(exact(a), exact(b)), exact(matrix.mid.re[0]));
      assert.ok(within(error, exact(matrix.radii()[0])), text);
    }
  })));

Deno.test("a divisor is never rounded to a double", async () => {
  for (const flag of ["as-double", "as-typed"]) {
    const { matrix } = await read("[1 3]/3", { [flag]: true }), rad = matrix.radii();
    ["1/3", "1"].forEach((re, k) =>
      assert.ok(holds({ re: matrix.mid.re[k], rad: rad[k] }, { re }))
    );
  }
});

Deno.test("a formula is enclosed to the last place, wherever it is typed", async () => {
  const re = "0.15707963267948966192313216916397514420985846996876";
  for (
    const text of [
      "[pi/20]",
      "pi/20,1\n2,3\n",
      '{"A": [["pi/20"]]}',
      "np.array([[np.pi / 20, 1]])",
      "[acos(0)/10 1]",
    ]
  ) {
    const outer = await first(text);
    assert.ok(holds(outer, { re, rad: "1e-49" }) && outer.rad < 3e-17, text);
  }
  assert.ok(holds(await first("[(1+2^-70)-1]"), { re: 2 ** -70 }));
  assert.ok(holds(await first("[sqrt(2)^2-2]"), { re: 0 }));
  assert.ok(holds(await first("[1+2i ± 0.1]"), { re: 1, im: 2, rad: "0.1" }));
  await reads("[1 -pi, 1 - 2, 2 * 3 (1 + 1) 2^-1]", [[1, -Math.PI, -1, 6, 2, 0.5]]);
  await reads("1 ± 0.5 2\n3 4..6\n", [[1, 2], [3, 5]]);
});

Deno.test("a formula has any number of digits, and leaves its neighbors as they are", async () => {
  const precision = longPrecision(200), typed = { "as-typed": true };
  const long = async (text, flags) => lengthen((await read(text, flags)).matrix, precision);
  // From mpmath, and right beyond that precision.
  const angle =
    "0.15707963267948966192313216916397514420985846996875529104874722961539082031431045";
  const root = "1.414213562373095048801688724209698078569671875376948073176679737990732478462107";
  const truth = `[${angle} 0.1; 2+1i ${root}]`;
  for (const text of ["[pi/20 0.1; 2+1i sqrt(2)]", "[pi/10 0.2; 4+2i 2^1.5]/(1+1)"]) {
    const { matrix } = await read(text, typed), x = lengthen(matrix, precision);
    assert.ok(isExact(matrix) && radiusExponent(x) < -170, text);
    assert.ok(meets(x, await long(truth, typed)), text);
  }
  const { matrix } = await read("[pi/20 1±0.5 0.1]"), mixed = lengthen(matrix, precision);
  assert.ok(!isExact(matrix) && radiusExponent(select(mixed, [0], [0])) < -170);
  assert.ok(meets(mixed, await long(`[${angle} 1.5 0.1]`, typed)));
});

Deno.test("what only looks like a formula or an interval is none", async () => {
  await reads("pi\n0.25\n0.75\n", [[0.25], [0.75]]);
  assert.deepEqual((await read("[1+-2j]")).im, [[-2]]);
  const faults = {
    "1,2024-01-05\n": /not a number/,
    "1,3*0.0\n": /not a number/,
    "[2^3^2]": /needs brackets/,
    "[5..4]": /is empty/,
    "[1...5]": /not a number/,
    "[1±-2]": /negative/,
    "[1±2-1]": /needs brackets/,
    "[1±2i]": /cannot be complex/,
    "[1e308±1e308%]": /too large/,
    "[1 sqrt(-1)]": /line 1, column 4/,
    "[1 Deno.exit(1)]": /unknown name/,
    '{"inf": [[2]], "sup": [[1]]}': /inf is above sup in row 1, column 1/,
    '{"inf": [[2]], "sup": [[3, 4]]}': /inf is 1×1 but sup is 1×2/,
  };
  for (const [text, message] of Object.entries(faults)) await refuses(text, message);
});
