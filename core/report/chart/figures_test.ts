import assert from "node:assert/strict";
import { logAxis } from "./axis.ts";
import { figuresOf } from "./figures.ts";
import { along } from "./frame.ts";
import { lookOf, methodSeries } from "./looks.ts";

const row = (label, n, more) => (
  { label, n, input: "g", input_params: `n=${n}`, status: "verified", normwise_digits: 15, ...more }
);
const panelOf = (chart, rows) => figuresOf([chart], rows)[0].panels[0];
const pointsOf = (chart, rows) =>
  Object.fromEntries(panelOf(chart, rows).traces.map((t) => [t.series, t.points]));

Deno.test("a line takes medians with their range, and marks where a method has no result", () => {
  const rows = [
    row("a", 9, { seconds: 5 }),
    ...[1, 2, 30].map((seconds) => row("a", 2, { seconds })),
    row("a", 4, { seconds: 1, status: "failed" }),
    row("b", 2, { status: "skipped" }),
  ];
  assert.deepEqual(pointsOf({ kind: "line", y: "seconds" }, rows), {
    a: [[2, 2, 1, 30], [4, null], [9, 5]],
    b: [[2, null]],
  });
  assert.deepEqual(
    panelOf({ kind: "line", y: "seconds" }, rows).traces.map(({ gaps }) => gaps),
    [[[4, "failed"]], [[2, "skipped"]]],
  );
});

Deno.test("a profile counts failures, and ranks a cost of zero first", () => {
  const failure = { status: "failed", iterations: 1 };
  const rows = [
    [row("a", 1, { iterations: 0 }), row("b", 1, { iterations: 2 }), row("direct", 1)],
    [row("a", 2, { iterations: 12 }), row("b", 2, { iterations: 3 })],
    [row("a", 3, failure), row("b", 3, { iterations: 5 })],
    [row("a", 4, failure), row("b", 4, failure)],
  ].flat();
  assert.deepEqual(pointsOf({ kind: "profile", y: "iterations" }, rows), {
    a: [[1, 0.25], [4, 0.5], [4.4, 0.5]],
    b: [[1, 0.5], [2, 0.75], [4.4, 0.75]],
  });
});

Deno.test("a profile counts only accurate results as solved, and says how accurate", () => {
  const guess = (error) => ({
    status: "approximate",
    normwise_digits: undefined,
    error,
    seconds: 1,
  });
  const rows = [
    row("proof", 1, { seconds: 4 }),
    row("identity", 1, guess(0.9)),
    row("unknown", 1, guess(undefined)),
    row("wide", 1, { normwise_digits: 3, seconds: 2 }),
  ];
  const solved = (more) =>
    Object.values(pointsOf({ kind: "profile", ...more }, rows)).map((points) => points.at(-1)[1]);
  assert.deepEqual([solved({}), solved({ threshold: 0.01 })], [[1, 0, 0, 0], [1, 0, 0, 1]]);
  assert.match(panelOf({ kind: "profile" }, rows).y.label, /solved to 10⁻⁸/);
});

Deno.test("whiskers show the timed runs and the entries' digits, and bars start at zero", () => {
  const rows = [
    row("a", 2, { seconds: 2, seconds_min: 1, seconds_max: 5, digits: 12, digits_std: 2 }),
  ];
  assert.deepEqual(pointsOf({ kind: "line", y: "seconds" }, rows).a, [[2, 2, 1, 5]]);
  assert.deepEqual(pointsOf({ kind: "line", y: "digits" }, rows).a, [[2, 12, 10, 14]]);
  assert.deepEqual(pointsOf({ kind: "line", y: "digits", spread: false }, rows).a, [[2, 12]]);
  assert.equal(panelOf({ kind: "bar", x: "n", y: "digits" }, rows).y.min, 0);
  const { y } = panelOf({ kind: "line", y: "digits", y_limits: [11, 13], y_label: "d" }, rows);
  assert.deepEqual([y.min, y.max, y.label], [11, 13, "d"]);
});

Deno.test("error against condition has κ·u, and a failure at its input's condition", () => {
  const rows = [row("a", 2, { condition: 1e8, error: 1e-9 }), row("b", 2, { status: "failed" })];
  const { guide, traces } = panelOf({ kind: "scatter", x: "condition", y: "error" }, rows);
  assert.ok(guide.points.every(([kappa, y]) => y === kappa * Number.EPSILON / 2));
  assert.deepEqual(traces[1].gaps, [[1e8, "failed"]]);
});

Deno.test("a histogram counts the rows in each bin", () => {
  const rows = [0, 2e-16, 3e-16, 1e-14].map((error, n) => row("a", n, { error }));
  const { x, traces } = panelOf({ kind: "histogram", x: "error" }, rows);
  const bins = traces[0].points.map(([bin, count]) => [x.ticks[bin].label, count]);
  assert.deepEqual(bins, [["0", 1], ["10⁻¹⁶", 2], ["10⁻¹⁴", 1]]);
});

Deno.test("one slow method leaves the others a good part of a history", () => {
  const rows = [6, 8, 1000].map((length, i) => row(`m${i}`, 2, { history: Array(length).fill(1) }));
  assert.ok(along(panelOf({ kind: "history" }, rows).x, 7, 1) > 0.25);
});

Deno.test("a method looks the same in any company, and never just like another", () => {
  const names = ["auto", "taylor-ps", "newton", "mine", "pade slices=1"];
  for (const name of names.filter((name) => name !== "taylor-ps")) {
    const company = names.filter((other) => other !== "taylor-ps").reverse();
    assert.deepEqual(methodSeries(company).find((x) => x.label === name), methodSeries([name])[0]);
  }
  const many = methodSeries([...names, ...Array.from({ length: 99 }, (_, i) => `m${i}`)]);
  assert.equal(
    new Set(many.map(({ label: _, dash: __, ...look }) => JSON.stringify(look))).size,
    104,
  );
});

Deno.test("histories, sorted errors and histograms come from the details", () => {
  const rows = [row("a", 2, { history: [8, null], entry_errors: [-9, -3], digit_counts: [1, 3] })];
  assert.deepEqual(pointsOf({ kind: "history" }, rows).a, [[0, 8], [1, null]]);
  assert.deepEqual(pointsOf({ kind: "entry-errors" }, rows).a, [[0, 1e-9], [100, 1e-3]]);
  assert.deepEqual(pointsOf({ kind: "digit-histogram" }, rows).a, [[0, 25], [1, 75]]);
});

Deno.test("inputs that differ beyond x get panels of their own", () => {
  const rows = [2, 3].flatMap((m) => [
    ...[0, 1].map((r) => row("a", m * m, { input_params: `m=${m} r=${r}`, digits: 1 })),
    row("a", m, { input: "../G", digits: 1 }),
  ]);
  const line = { kind: "line", y: "digits" };
  const figures = figuresOf([line, line, { ...line, split: "input", where: { n: [3, 9] } }], rows);
  assert.deepEqual(figures[0].panels.map(({ title }) => title), ["g, r = 0", "g, r = 1", "../G"]);
  assert.deepEqual(
    figures.map(({ name }) => name.replace("digits-vs-n", "")),
    ["", "-2", "-g", "-g-2"],
  );
});

Deno.test("a log axis holds its values, zero and extremes too", () => {
  for (const values of [[1], [3, 70], [0, 2e-16], [1e-17, 1e9], [1e-200, 1e300], [0]]) {
    const { min, max, ticks, zero } = logAxis("", values);
    assert.ok(min > 0 && min < max && max < Infinity && ticks.length <= 12, `${values}`);
    assert.ok(values.every((x) => x === 0 ? zero : min <= x && x <= max));
  }
});

Deno.test("sixteen series differ in gray print by their markers alone", () => {
  const marks = Array.from({ length: 16 }, (_, i) => lookOf(i))
    .map(({ marker, rotation, hollow }) => `${marker} ${rotation} ${hollow}`);
  assert.ok(new Set(marks).size === 16);
});
