import { absorbed, balls, top } from "../../../tests/bounds.ts";
import { drawBall, pick, STYLES } from "../../../tests/oracle/draw.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { transpose } from "../matrix/shape.ts";
import { columnProduct } from "./column_product.ts";

function check(a, b) {
  for (const [row, column] of [[a, transpose(b)], [b, transpose(a)]]) {
    oracle.assertContains(columnProduct(row, column), oracle.multiply(top(row), top(column)));
  }
}

const row = (entries, parts) => balls([entries], parts);

Deno.test("a matrix times a column holds the truth, to about 106 bits", () => {
  forRandom(80, (random) => {
    const cols = pick(random, [1, 2, 3, 33, 64]),
      style = pick(random, STYLES.filter((s) => s !== "huge"));
    const draw = (shape) =>
      drawBall(random, {
        ...shape,
        style,
        low: random.uniform() < 0.5,
        radius: pick(random, [0, 0, 1e-3]),
      });
    const a = draw({ rows: 3, cols }), b = draw({ rows: cols, cols: 1 });
    const member = (x) => oracle.vertex(x, (count) => random.integer(0, count - 1));
    oracle.assertContains(columnProduct(a, b), oracle.multiply(member(a), member(b)));
    const [x, y] = [{ rows: 3, cols }, { rows: cols, cols: 1 }].map((shape) =>
      drawBall(random, shape)
    );
    oracle.assertNarrow(columnProduct(x, y), 1e-27);
  });
});

Deno.test("products that are tiny or have a huge factor, and radii that underflow", () => {
  const third = 1 / 3;
  for (const [x, y] of [[1e-150, 1e-150], [1e-160, 1e-160], [1e-200, 1e-200], [1e305, 1e-5]]) {
    check(row([third * x]), row([third * y]));
  }
  check(row([0], { rad: [[1e-200]] }), row([1e-200]));
  check(row([1], { rad: [[2]] }), row([3], { rad: [[4]] }));
});

Deno.test("the low part of a lane drops every term, or its own terms cancel", () => {
  const spaced = (list) => list.flatMap((x) => [x, 0]);
  const terms = spaced([2 ** 60, ...absorbed()]);
  check(row(terms), row(terms.map(() => 1)));
  // Each product of a low part is a tie, and is rounded down.
  const [p, q] = [[1 + 2 ** -26, -1 - 2 ** -26], [1 + 2 ** -27, 1 - 2 ** -27]];
  check(row([0, 0, 0], { low: [[p[0], 0, p[1]]] }), row([q[0], 0, q[1]]));
  check(row(spaced([2 ** 60, ...p])), row(spaced([1, ...q])));
});
