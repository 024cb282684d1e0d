/** Files as people save and paste them. */
import assert from "node:assert/strict";
import { PEOPLE } from "../../../tests/formats/fuzzer.ts";
import { read, reads, refuses } from "../../../tests/formats/helpers.ts";
import { holds } from "../../../tests/formats/rational.ts";
import care from "../../../plugins/care/problem.ts";
import lyapunov from "../../../plugins/lyapunov/problem.ts";
import { toRows } from "../../linalg/dense/matrix.ts";
import { prepareInput } from "../../plugin/run/solve.ts";
import { concatenate } from "../common/bytes.ts";
import { readGiven, readMatrix } from "./given.ts";

const M = [[-1.5, 2], [0.25, -3]];
const open = (name, reading) => readMatrix(`${PEOPLE}/${name}`, reading);
const bytesOf = (name) => Deno.readFileSync(`${PEOPLE}/${name}`);
const rowsOf = ({ mid }) => toRows(mid.re, mid.cols);

Deno.test("each file gives the matrix that was meant, and a printout says that it is rounded", async () => {
  const printouts = {
    "matlab-paste.txt": M,
    "julia.txt": M,
    "r.txt": M,
    "mathematica.txt": M,
    "numpy-dtype.txt": M,
    "matlab-scale.txt": [[1000, 2000], [3, 4000]],
    "matlab-columns.txt": [[1, 2, 3, 4], [5, 6, 7, 8], [9, 10, 11, 12], [13, 14, 15, 17]],
    "julia-diagonal.txt": [[1, 0], [0, 2]],
  };
  const saved = {
    "sheet.xlsx": M,
    "version-7.3.mat": M,
    "level-4.mat": M,
    "scipy-sparse.npz": M,
    "struct.mat:sys.A": M,
    "octave-handle.txt:A": [[0, 1], [-1, 0]],
    "octave-sparse-logical.mat": [[1, 1], [1, 1]],
    "octave-workspace.txt:A": [[1000.5, 2], [3, 4000]],
    "octave-workspace.txt:s.A": [[5, 6]],
    "header-with-newline.csv": [[1, 2], [3, 4]],
    "scaled.m": [[0, 1000], [-2000, -3000]],
    "book.xlsx:A": M,
    "book.xlsx:a!C4:D5": M,
    "book.xlsx:A:$B$3:$D$5": M,
    "sheet.xlsx:B1:B2": [[2], [-3]],
  };
  for (const [name, rows] of Object.entries({ ...printouts, ...saved })) {
    const { matrix, notes } = await open(name),
      rounded = notes.some((note) => /rounded/.test(note));
    assert.deepEqual([name, rowsOf(matrix), matrix.isComplex, matrix.isPoint(), rounded], [
      name,
      rows,
      false,
      true,
      name in printouts,
    ]);
  }
  const { re, im } = await read(bytesOf("matlab-complex.txt"));
  assert.deepEqual([re, im], [[[1, 3], [0, 4]], [[2, -1], [1, 0]]]);
});

Deno.test("printed and typed intervals keep their radii, also with --as-double", async () => {
  for (const name of ["plus-minus.txt", "intlab.txt"]) {
    const { matrix } = await open(name, { "as-double": true });
    assert.deepEqual(rowsOf(matrix), [[1, 0], [0, 2]]);
    matrix.rad.forEach((rad, k) => {
      assert.ok(k % 3 ? rad === 0 : holds({ rad }, { rad: "0.1" }) && rad < 0.1 + 1e-15, name);
    });
  }
});

Deno.test("the label that pandas gives a lone column is asked about, or at least mentioned", async () => {
  await assert.rejects(open("pandas-vector.csv"), /--header yes/);
  assert.deepEqual(rowsOf((await open("pandas-vector.csv", { header: "yes" })).matrix), [[5], [7]]);
  for (const text of ["0\n5\n7\n", "0,1\n5.0,7.0\n"]) {
    assert.match((await read(text)).notes[0], /--header yes/);
  }
});

Deno.test("a workspace serves a problem, with a warning for what would change the answer", async () => {
  const files = [`${PEOPLE}/workspace.mat`], plain = await readGiven(lyapunov, { files });
  assert.match(plain.notes[1], /Q lies unused beside A, C.*lyap\(A, Q\).*--q .*workspace\.mat:Q/);
  const asked = await readGiven(lyapunov, { files, named: { Q: `${files[0]}:Q` } });
  assert.deepEqual(rowsOf(prepareInput(lyapunov, asked.given).c), [[-5, 0], [0, -1]]);
  await assert.rejects(readGiven(lyapunov, { files: [`${PEOPLE}/plant.m`] }), /needs C.*--q/);
  const { given } = await readGiven(care, { files: [`${PEOPLE}/plant.m`] });
  assert.deepEqual(rowsOf(given.matrices.Q), [[1, 0], [0, 1]]);
});

Deno.test("the fields of a lone struct and the sheets of a workbook are variables", async () => {
  const problem = { name: "toy", operands: [{ name: "A" }, { name: "B" }] };
  for (const name of ["struct.mat", "struct.mat:sys", "book.xlsx"]) {
    const { given, origins } = await readGiven(problem, { files: [`${PEOPLE}/${name}`] });
    assert.deepEqual(rowsOf(given.matrices.A), M);
    assert.match(origins.B, /(?:mat:sys\.|xlsx:)B$/);
  }
  const { matrix } = await open("book.xlsx:B");
  ["0.1", "1/3"].forEach((re, k) =>
    assert.ok(holds({ re: matrix.mid.re[k], rad: matrix.rad[k] }, { re }))
  );
  await assert.rejects(open("struct.mat:sys.C"), /struct\.mat:sys: no variable "C"; it has A, B/);
});

Deno.test("a cell that holds no number is refused with its row and column", async () => {
  const faults = {
    "My faults!A1:B2": /line 2, column 2: "\(a date\)"/,
    "'My faults'!A4:B4": /line 4, column 2: "#DIV\/0!"/,
    "My faults!A6:B6": /line 6, column 2: .*never computed/,
    "My faults!A10:B11": /line 11, column 2: the column has a header but no entries/,
    "Read me": /it is text/,
    "Sheet4": /it has A, B, My faults, Read me$/,
    "A1:B2": /several sheets/,
  };
  for (const [picked, message] of Object.entries(faults)) {
    await refuses(bytesOf("book.xlsx"), message, { picked });
  }
  await reads(bytesOf("book.xlsx"), [[1.5e-7]], { picked: "My faults!A8" });
  await refuses(bytesOf("book.xlsx"), /--max-order/, { picked: "A", "max-order": 1 });
});

Deno.test("a name that occurs twice is refused in every format", async () => {
  const twice = (name, header = 0) => concatenate([bytesOf(name), bytesOf(name).subarray(header)]);
  const files = [
    twice("level-4.mat"),
    twice("struct.mat", 128),
    twice("octave-handle.txt"),
    twice("matlab-paste.txt"),
  ];
  for (const file of files) await refuses(file, /two variables named/);
  const renamed = (name, from, to) => {
    const text = String.fromCharCode(...bytesOf(name)).replaceAll(from, to);
    return Uint8Array.from(text, (character) => character.charCodeAt(0));
  };
  await refuses(renamed("struct.mat", "A\0B\0", "A\0A\0"), /two variables named "A"/);
  await refuses(renamed("scipy-sparse.npz", "indptr", "format"), /"format\.npy" twice/);
});

Deno.test("what a reader skips, it says", async () => {
  const pattern = await read("%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 2 7\n");
  assert.deepEqual(pattern.re, [[0, 1]]);
  assert.match(pattern.notes[0], /last column is skipped/);
  assert.match((await read("a,1,2\n% change,3,4\nb,5,6\n")).notes[0], /line 2 as a comment/);
  await refuses(concatenate(["1 2\n", bytesOf("octave-handle.txt")]), /line 1.*no variable/);
});
