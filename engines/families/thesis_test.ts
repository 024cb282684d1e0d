import assert from "node:assert/strict";
import { identity, toRows } from "../../core/linalg/dense/matrix.ts";
import { eigenvalues } from "../../core/linalg/schur/schur.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { prepareInput, runMethod } from "../../core/plugin/run/solve.ts";
import care from "../../plugins/care/problem.ts";
import auto from "../../plugins/charpoly/auto.ts";
import plugins from "../../plugins/mod.ts";

const make = (name, params) =>
  plugins.find((plugin) => plugin.name === name).generate(params, seededRandom(1));
const rowsOf = ({ mid }) => toRows(mid.re, mid.cols);

Deno.test("the restored matrices have the polynomials that the thesis prints", () => {
  const printed = {
    "wilson-4": "1 -35 146 -100 1",
    "quotient-16": "1 -20 19 190 -168 -625 419 905 -424 -596 191 179 -35 -23 2 1 0",
  };
  for (const example in printed) {
    const { outcome } = runMethod(auto, { a: make("thesis-charpoly", { example }).matrices.A });
    assert.equal(outcome.exact[0].join(" "), printed[example]);
  }
});

Deno.test("the restored roots square to the printed rows", () => {
  const square = (example) => rowsOf(make("thesis-sqrtm", { example }).matrices.A);
  assert.deepEqual(square("blocks-8")[0], [22, 21, 9, 9, 21, 21, 6, 6]);
  assert.deepEqual(square("blocks-8")[7], [7.5, 7.5, 9, 9, 7.5, 7.5, 9, 13]);
  assert.deepEqual(square("banded-16")[1].slice(0, 9), [50, 159, 78, 38, 30, 7, 2, 1, 0]);
  assert.deepEqual(square("banded-16")[14].slice(11), [30, 38, 78, 159, 50]);
});

Deno.test("the identity solves the Riccati equations of the appendix", () => {
  for (const example of ["single-input-4", "single-input-12"]) {
    const input = prepareInput(care, make("thesis-care", { example }));
    assert.equal(care.residual(input, identity(input.a.rows)), 0);
  }
});

Deno.test("wide-spectrum spans the decades asked for", () => {
  const { re } = eigenvalues(make("wide-spectrum", { n: 5, decades: 4 }).matrices.A.mid);
  re.sort().forEach((x, i) => assert.ok(Math.abs(x / 10 ** (i - 2) - 1) < 1e-10));
});
