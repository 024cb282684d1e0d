import assert from "node:assert/strict";
import fc from "fast-check";
import { toSvg } from "./canvas.ts";
import { pictureOf } from "./draw_figure.ts";
import { figuresOf } from "./figures.ts";
import { KINDS } from "./kinds.ts";

const measure = fc.constantFrom(undefined, 0, 5e-324, 1e-17, 0.3, 1, 1 + 1e-15, 16, 1e300);
const row = fc.record({
  label: fc.constantFrom("auto", "b"),
  input: fc.constantFrom("g", "h"),
  status: fc.constantFrom("verified", "approximate", "failed"),
  n: fc.constantFrom(undefined, 0, 1, 600),
  error: measure,
  condition: measure,
  seconds: measure,
  digits: fc.constantFrom(undefined, 0, 15.9),
  history: fc.array(measure.map((x) => x ?? null), { maxLength: 4 }),
});
const chart = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  x: fc.constantFrom("n", "condition", "input"),
  y: fc.constantFrom("error", "seconds", "digits"),
  scale: fc.constantFrom(undefined, "log", "linear"),
  x_scale: fc.constantFrom(undefined, "log", "linear"),
  y_limits: fc.constantFrom(undefined, [1, 2], [null, 1e-3], [20, null]),
}).map(({ x, y, ...rest }) => {
  const axes = { profile: { y: "seconds" }, histogram: { x: y } }[rest.kind];
  return { ...rest, ...axes ?? (KINDS[rest.kind].labels ? {} : { x, y }) };
});

Deno.test("whatever the rows, all that is drawn lies within the picture", () => {
  const drawable = fc.property(chart, fc.array(row, { maxLength: 6 }), (chart, rows) => {
    const picture = pictureOf(figuresOf([chart], rows)[0]), svg = toSvg(picture);
    assert.doesNotMatch(svg, /NaN|undefined|Infinity/);
    for (const [, x, y] of svg.matchAll(/[ML](-?[\d.e+]+) (-?[\d.e+]+)/g)) {
      assert.ok(x >= 0 && x <= picture.width && y >= 0 && y <= picture.height, `${x} ${y}`);
    }
  });
  fc.assert(drawable, { seed: 1, numRuns: 300 });
});
