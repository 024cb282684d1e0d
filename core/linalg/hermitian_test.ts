import assert from "node:assert/strict";
import { assertClose, assertSimilar, galleries, poisoned } from "../../tests/linalg_gallery.ts";
import { hermitianEigen, hermitianEigenvalues, hermitianPart } from "./hermitian.ts";
import { diagonal } from "./matrix.ts";

Deno.test("the Hermitian eigensystem is unitary, ascending and backward stable", () => {
  for (const [name, source] of galleries(1, 2, 5, 33, 84)) {
    const a = hermitianPart(source), { values, vectors } = hermitianEigen(a);
    assertSimilar(a, { q: vectors, t: diagonal(values) }, name);
    assert.deepEqual(values, values.slice().sort(), name);
    assertClose(diagonal(hermitianEigenvalues(a)), diagonal(values), { name });
  }
});

Deno.test("a matrix that is not finite has no Hermitian eigensystem", () => {
  for (const a of poisoned()) assert.equal(hermitianEigen(a), null);
});
