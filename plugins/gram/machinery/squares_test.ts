import { lengthen, longPrecision } from "../../../core/ball/long/mod.ts";
import { BallMatrix, widen } from "../../../core/ball/matrix/mod.ts";
import { fromRows } from "../../../core/linalg/dense/mod.ts";
import { exact } from "../../../tests/oracle/exact.ts";
import { assertBits, assertContains } from "../../../tests/oracle/long.ts";
import { productEigenvalues } from "./squares.ts";

const PRECISION = longPrecision(200);
const long = (rows, radius = 0) =>
  lengthen(widen(BallMatrix.exact(fromRows(rows)), radius), PRECISION);
const row = (...values) => exact(fromRows([values]));

Deno.test("the eigenvalues of a product with a singular factor are sharp", () => {
  const found = productEigenvalues(long([[1, 1], [1, 1]]), long([[2, 1], [1, 1]]), PRECISION);
  assertContains(found, row(0, 5));
  assertBits(found, 160);
});

Deno.test("each factor's radii reach the ends of the range", () => {
  const ofP = productEigenvalues(long([[1]], 0.125), long([[4]]), PRECISION);
  const ofQ = productEigenvalues(long([[4]]), long([[1]], 0.125), PRECISION);
  for (const found of [ofP, ofQ]) for (const end of [3.5, 4.5]) assertContains(found, row(end));
});
