import assert from "node:assert/strict";
import { read, reads, refuses } from "../../../tests/formats/helpers.ts";

Deno.test("MATLAB and NumPy literals read", async () => {
  const literals = [
    "[1 -2; 3 4]",
    "[1, -2\n 3, 4;]",
    "% a plant\nA = [1 ...\n -2 % first\n 3 8/2];\n",
    "[1 3; \u22122 4]'",
    "[[1, -2], [3, 4]]",
    "[[ 1. -2.]\n [ 3.  4.]]",
    "import numpy as np\nA = np.array([\n  [1, -2],\n  [3, 4],\n], dtype=np.float64)",
  ];
  for (const literal of literals) await reads(literal, [[1, -2], [3, 4]]);
  await reads("[1 2]", [[1, 2]]);
  await reads("array([1.,\n 2.])", [[1], [2]]);
  await reads("A = [1];\nR = 2;\n", [[2]], { picked: "R" });
});

Deno.test("spaces around an imaginary part mean what they do in each language", async () => {
  const literals = {
    "[1 + 2i, 3]": [[2, 0]],
    "[1 +2i]": [[0, 2]],
    "[[1. +2.j 3.-10.j]]": [[2, -10]],
    "[[1.5+2.j  3.5-0.5j]]": [[2, -0.5]],
    "[[(1+2j), -1j]]": [[2, -1]],
    "[1i 2]'": [[-1], [0]],
  };
  for (const [text, im] of Object.entries(literals)) assert.deepEqual((await read(text)).im, im);
});

Deno.test("a matrix may be built, signed, scaled and transposed", async () => {
  const literals = {
    "eye(2)": [[1, 0], [0, 1]],
    "-2*eye(1, 2)'": [[-2], [0]],
    "zeros(1,2)": [[0, 0]],
    "ones(2)": [[1, 1], [1, 1]],
    "np.ones(2).T": [[1], [1]],
    "3 * np.ones((1, 2))": [[3, 3]],
    "diag([1 2])/4": [[0.25, 0], [0, 0.5]],
    "np.diag([1, 2]) * (1+1)": [[2, 0], [0, 4]],
    "A = 1/2 .* [2 4];": [[1, 2]],
    "-[1 0; 0 1]": [[-1, 0], [0, -1]],
  };
  for (const [text, rows] of Object.entries(literals)) await reads(text, rows);
  assert.deepEqual((await read("-2i*[1 1i]'")).im, [[-2], [0]]);
});

Deno.test("faulty literals are refused", async () => {
  const faults = {
    "[1 - 2]": /line 1, column 2: "1 - 2" may be one entry or two/,
    "[1 2; 3]": /line 1, column 7: row 2 has length 1/,
    "[1 2; 3 4": /expected "\]" but the text ends/,
    "[1,,2]": /column 4: expected a number/,
    "[1 2] + 3": /expected the end of the matrix/,
    "[1 2] * [3; 4]": /expected a number/,
    "1+2*[1 2]": /a sign and a factor only/,
    "[1 2]/2*3": /a sign and a factor only/,
    "[1 2]*2 + 1": /a sign and a factor only/,
    "1e300*[1e300]": /too large/,
    "diag([1 2; 3 4])": /one row or one column/,
    "diag([1 2], 1)": /expected "\)"/,
    "eye(900000)": /--max-order/,
    "eye(n)": /expected a size/,
    "[[1 2 ... 8 9]]": /left out/,
    "[[1 2 ...\n 8 9]]": /left out/,
    "A = [1 2];\nA(1) = 3;": /line 2/,
    "A = [1];\n%{\nB = [2];\n%}": /block comments/,
    "np.array([[0.1]], dtype=np.float32)": /dtype of float or complex/,
    "[]": /empty/,
  };
  for (const [text, message] of Object.entries(faults)) await refuses(text, message);
});
