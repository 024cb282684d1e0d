import assert from "node:assert/strict";
import { logAxis } from "./axis.ts";
import { figuresOf } from "./figures.ts";
import { DISTINCT_LOOKS, lookOf } from "./looks.ts";

const row = (label, n, more) => (
  { label, n, input: "g", input_params: `n=${n}`, status: "verified", ...more }
);
const pointsOf = (chart, rows) =>
  Object.fromEntries(figuresOf([chart], rows)[0].panels[0].traces.map((t) => [t.series, t.points]));

Deno.test("a line takes medians, and breaks where a method failed", () => {
  const rows = [
    row("a", 9, { seconds: 5 }),
    ...[1, 2, 30].map((seconds) => row("a", 2, { seconds })),
    row("a", 4, { seconds: 1, status: "failed" }),
    row("b", 2, { status: "skipped" }),
  ];
  assert.deepEqual(pointsOf({ kind: "line", y: "seconds" }, rows), {
    a: [[2, 2], [4, null], [9, 5]],
  });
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
    const { min, max, ticks } = logAxis("", values);
    assert.ok(min > 0 && min < max && max < Infinity && ticks.length <= 12, `${values}`);
    assert.ok(values.every((x) => x === 0 ? ticks[0].label === "0" : min <= x && x <= max));
  }
});

Deno.test("fifteen series differ in gray print by their markers alone", () => {
  const marks = Array.from({ length: DISTINCT_LOOKS }, (_, i) => lookOf(i))
    .map(({ marker, rotation, hollow }) => `${marker} ${rotation} ${hollow}`);
  assert.ok(new Set(marks).size >= 15);
});
