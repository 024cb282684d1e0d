import assert from "node:assert/strict";
import * as fc from "fast-check";
import { read, reads, refuses } from "../../../tests/formats/helpers.ts";
import { holds } from "../../../tests/formats/rational.ts";
import { runs } from "../../../tests/oracle/runs.ts";

const joined = (rows, separator = "  ") => rows.map((row) => "  " + row.join(separator)).join("\n");

/** The text of each block of at most `width` columns. */
function blocks(rows, width, print) {
  const starts = rows[0].map((_, j) => j).filter((j) => j % width === 0);
  return starts.map((j) => print(rows.map((row) => row.slice(j, j + width)), j + 1, starts.length));
}

const PRINTERS = {
  matlab: (rows, width) =>
    "A =\n\n" + blocks(rows, width, (part, first, count) => {
      const last = first + part[0].length - 1;
      const heading = last > first ? `  Columns ${first} through ${last}` : `  Column ${first}`;
      return (count > 1 ? heading + "\n\n" : "") + joined(part);
    }).join("\n\n"),
  r: (rows, width) =>
    blocks(rows, width, (part, first) => {
      return joined([
        part[0].map((_, j) => `[,${first + j}]`),
        ...part.map((row, i) => [`[${i + 1},]`, ...row]),
      ]);
    }).join("\n"),
  julia: (rows) =>
    `${rows.length}×${rows[0].length} Matrix{Float64}:\n` +
    joined(rows.map((row) => row.map((x) => x || "⋅"))),
  mathematica: (rows) => `{${rows.map((row) => `{${row.join(", ")}}`).join(",\n ")}}`,
  numpy: (rows) =>
    `array([${rows.map((row) => `[${row.join(", ")}]`).join(",\n ")}], dtype=float32)`,
};

Deno.test("a random matrix reads as each program prints it", () => {
  const entry = fc.integer({ min: -40, max: 40 }).map((k) => k / 8);
  const matrix = fc.integer({ min: 1, max: 6 }).chain((cols) =>
    fc.array(fc.array(entry, { minLength: cols, maxLength: cols }), { minLength: 1, maxLength: 4 })
  );
  const property = fc.asyncProperty(matrix, fc.integer({ min: 2, max: 6 }), async (rows, width) => {
    for (const print of Object.values(PRINTERS)) await reads(print(rows, width), rows);
  });
  return fc.assert(property, { seed: 1, numRuns: runs(100) });
});

Deno.test("the other habits of each program read", async () => {
  const pastes = [
    ">> A\n\nans =\n\n  2×2 int32 matrix\n\n   1   0\n   0   2\n\n>> ",
    "A = 2×2\n\n     1     0\n     0     2\n",
    "   1.0e-03 *\n\n  1000 0\n 0 2000\n",
    "A =\n\nDiagonal Matrix\n\n   1   0\n   0   2\n",
    "julia> A\n2×2 Matrix{Rational{Int64}}:\n 1//1  0\n 0  2.0f0\n",
    "2×2 adjoint(::Matrix{Int64}) with eltype Int64:\n 1  0\n 0  2",
    "> A\n     x y\n[1,] 1 0\n[2,] 0 2\n",
    "  [,1] [,2]\na    1    0\nb    0    2\n",
    '2 x 2 sparse Matrix of class "dgCMatrix"\n\n[1,] 1 .\n[2,] . 2\n',
    "Out[3]= {{1.`20., 0}, {0, 0.02*^2}}",
    ">>> A\narray([[1, 0],\n       [0, 2]], dtype=int32)\n",
  ];
  for (const paste of pastes) await reads(paste, [[1, 0], [0, 2]]);
  for (
    const column of ["[1] 1 2\n[3] 3\n", "3-element Vector{Int64}:\n 1\n 2\n 3\n", "{1, 2, 3}"]
  ) {
    await reads(column, [[1], [2], [3]]);
  }
  await reads("R = 2\nA =\n\n   1   3\n", [[2]], { picked: "R" });
  const complex = [
    "C =\n\n    1.0000 +  2.0000i         0 - 10.5000i\n",
    "C =\n\n   1.0e+01 *\n\n   0.1000 + 0.2000i   0.0000 -1.0500i\n",
    "1×2 Matrix{ComplexF64}:\n 1.0+2.0im  0.0-10.5im\n",
    "     [,1]    [,2]\n[1,] 1+2i 0-10.5i\n",
    "{{1 + 2 I, -21/2 I}}",
  ];
  for (const paste of complex) {
    const { re, im } = await read(paste);
    assert.deepEqual([paste, re, im], [paste, [[1, 0]], [[2, -10.5]]]);
  }
  await reads("{{2 Sqrt[4], Pi/2}}", [[4, Math.PI / 2]]);
});

Deno.test("printed intervals hold what INTLAB and Julia meant", async () => {
  const pastes = {
    "intval A = \n   -3.14__\n": ["-3.14", "0.01"],
    "intval A = \n  1.0e+003 *\n    1.2345\n": ["1234.5", "0.1"],
    "intval A = \n  2.____e-002\n": ["0.02", "0.01"],
    "intval A = \n<    1.5000,   0.1001> \n": ["1.5", "0.1001"],
    "1×1 Matrix{Interval{Float64}}:\n [0.1, 0.3]_com\n": ["0.2", "0.1"],
  };
  for (const [paste, [re, rad]] of Object.entries(pastes)) {
    const { matrix } = await read(paste), outer = { re: matrix.mid.re[0], rad: matrix.rad[0] };
    assert.ok(holds(outer, { re, rad }) && outer.rad < 1.0001 * Number(rad), paste);
  }
});

Deno.test("a printout that is not whole is refused", async () => {
  const pastes = [
    "A =\n  Columns 1 through 2\n 1 2\n 3 4\n",
    "  Columns 3 through 4\n 1 2\n  Column 5\n 3\n",
    "A =\n  Columns 1 through 2\n 1 2\n 3 4\n  Column 3\n 5\n",
    "A =\n  Columns 1 and 2:\n 1 2\n  Column 3:\n",
    "A = 3×2\n 1 2\n 3 4\n",
    "3×2 Matrix{Int64}:\n 1 2\n 3 4\n",
    "9×9 Matrix{Int64}:\n 1 … 2\n ⋮ ⋱\n",
    '     [,1]\n[1,] 1\n [ reached getOption("max.print") -- omitted 1 row ]\n',
    "[2,] 1 2\n[3,] 3 4\n",
    "{{1, <<7>>, 2}}",
  ];
  for (const paste of pastes) await refuses(paste, /not whole/);
  await refuses("A =\n\n   (1,1)   5\n", /full\(/);
  await refuses("{{1, 2}, {3,", /expected a row/);
  await refuses("{{1 2}}", /not a number/);
});
