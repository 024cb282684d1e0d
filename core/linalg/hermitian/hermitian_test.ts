import assert from "node:assert/strict";
import { assertClose, assertSimilar, galleries, poisoned } from "../../../tests/linalg_gallery.ts";
import { diagonal, tabulate } from "../dense/matrix.ts";
import { hermitianEigen, hermitianEigenvalues, hermitianPart } from "./hermitian.ts";

Deno.test("the Hermitian eigensystem is unitary, ascending and backward stable", () => {
  for (const [name, source] of galleries(1, 2, 5, 33, 84)) {
    const a = hermitianPart(source), { values, vectors } = hermitianEigen(a);
    assertSimilar(a, { q: vectors, t: diagonal(values) }, name);
    assert.deepEqual(values, values.slice().sort(), name);
    assertClose(diagonal(hermitianEigenvalues(a)), diagonal(values), { name });
  }
});

Deno.test("a part that is close to underflow does not stall the iteration", () => {
  const a = tabulate(70, 70, (i, j) => i + j === 0 ? 1 : Math.abs(i - j) === 1 ? 1e-297 : 0);
  const { values, vectors } = hermitianEigen(a);
  assertSimilar(a, { q: vectors, t: diagonal(values) }, "nearly underflowing");
});

Deno.test("a matrix that is not finite has no Hermitian eigensystem", () => {
  for (const a of poisoned()) assert.equal(hermitianEigen(a), null);
});
