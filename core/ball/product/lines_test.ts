/** The factors of a product's error, entry by entry, against the norms that stand in for them. */
import assert from "node:assert/strict";
import { balls } from "../../../tests/bounds.ts";
import { FLOOR } from "../matrix/nonnegative.ts";
import { transpose } from "../matrix/shape.ts";
import { errorTerms, factorNorms, measure } from "./lines.ts";
import { cut } from "./slices.ts";

const g = 2 ** -45;

/** One line, cut as a row or as a column. */
function cutLine(line, { slices, byRow }) {
  const operand = measure(byRow ? line : transpose(line), slices, byRow), length = line.cols;
  const place = { lines: { first: 0, length: 1 }, inner: { first: 0, length } };
  const pieces = cut(operand, place, { g, rankOne: false });
  cut(operand, place, { g, rankOne: true });
  const sizes = (piece) =>
    Array.from(
      { length },
      (_, i) =>
        piece ? Math.abs(piece[0].data[piece[0].offset + i * (byRow ? 1 : piece[0].stride)]) : 0,
    );
  const { data } = factorNorms(operand, g);
  return {
    slice: sizes(pieces.slice(0)),
    factors: Array.from({ length: errorTerms(slices) }, (_, k) => ({
      entries: sizes(pieces.factor(k)),
      norms: [0, 1, 2].map((p) => data[(3 * k + p) * (byRow ? 2 : 1)]),
    })),
  };
}

/** For one of these sizes, each small entry is just above half a unit, and so is half its slice. */
const LINES = [-27, -26, -25, -24].map((e) =>
  balls([[1, ...new Array(2000).fill(2 ** e * (1 + 1 / 3072))]])
);

Deno.test("the three norms of each factor are bounded", () => {
  for (const line of LINES) {
    for (const slices of [1, 2, 3]) {
      for (const byRow of [true, false]) {
        for (const { entries, norms } of cutLine(line, { slices, byRow }).factors) {
          const sum = entries.reduce((a, b) => a + b);
          const truths = [sum, Math.hypot(...entries), Math.max(...entries)];
          assert.ok(truths.every((truth, p) => norms[p] >= truth), `${norms} against ${truths}`);
        }
      }
    }
  }
});

Deno.test("the first factor of a row bounds its first slice", () => {
  for (const line of LINES) {
    const { slice, factors } = cutLine(line, { slices: 2, byRow: true });
    assert.ok(slice.every((size, i) => factors[0].entries[i] >= size));
  }
});

Deno.test("no factor is between zero and the floor, where its products could underflow", () => {
  const { factors } = cutLine(balls([[2 ** 400, 2 * FLOOR]]), { slices: 2, byRow: true });
  assert.ok(factors[1].entries[1] >= FLOOR);
});
