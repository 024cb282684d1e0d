/** The worked examples of Mahmood (1990), corrected as in docs/papers/mahmood.md. */
import {
  identity,
  type Matrix,
  multiply,
  normFrobenius,
  scale,
} from "../../../core/linalg/dense/mod.ts";
import {
  type Operands,
  thesisExamples,
  toeplitzBand,
  written,
} from "../../../engines/families/mod.ts";

function squareOf(root: Matrix): Operands {
  return { A: multiply(root, root) };
}

function bandedRoot(): Matrix {
  const root = toeplitzBand(16, [12, 3, 1, 1]);
  for (const at of [0, 1, 16, 239, 254, 255]) root.re[at] -= 1;
  return root;
}

function fromNorm(A: Matrix): Operands {
  return { A, start: scale(identity(A.rows), normFrobenius(A)) };
}

export default thesisExamples("sqrtm", {
  "definite-3": () => fromNorm(written("4 1 -1; 1 3 0; -1 0 5")),
  "wide-spectrum-3": () => ({ A: written("120000 230 10; 230 1000 1; 10 1 0.5") }),
  "singular-4": () => ({ A: written("0 1 2 3; 0 2 -3 2; 0 0 1 -4; 0 0 0 3") }),
  "blocks-8": () =>
    squareOf(written(
      "3 2 1 1 2 2 0 0; 2 3 1 1 2 2 0 0; .5 .5 3 1 .5 .5 1 1; .5 .5 1 3 .5 .5 1 1",
      "2 2 0 0 3 2 1 1; 2 2 0 0 2 3 1 1; .5 .5 1 1 .5 .5 3 1; .5 .5 1 1 .5 .5 1 3",
    )),
  "banded-16": () => squareOf(bandedRoot()),
  "nilpotent-2": () => ({ A: written("0 1; 0 0") }),
  "idempotent-2": () => ({ A: written("1 1; 0 0") }),
});
