import assert from "node:assert/strict";
import { read, reads, refuses } from "../../../tests/formats/helpers.ts";

const file = (header: string, body: string) =>
  `%%MatrixMarket ${header}\n${body.replaceAll("; ", "\n")}\n`;

Deno.test("Matrix Market variants that SciPy does not write", async () => {
  await reads(file("MATRIX Coordinate PATTERN Symmetric", "% c; ; 2 2 1; 1 2"), [[0, 1], [1, 0]]);
  await reads(file("matrix coordinate double general", "1 2 1; 1 2 -.5D+01 % c"), [[0, -5]]);
  await reads(file("matrix coordinate real general", "1 1 0"), [[0]]);
  await reads(file("vector array real general", "2; 1; 2"), [[1], [2]]);
  await reads(file("vector coordinate integer general", "2 1; 2 7"), [[0], [7]]);
  const { re, im } = await read(file("matrix array complex skew-symmetric", "2 2; 1 2"));
  assert.deepEqual([re, im], [[[0, -1], [1, 0]], [[0, -2], [2, 0]]]);
});

Deno.test("a mirrored entry keeps its radius, and --as-double drops both", async () => {
  const text = file("matrix coordinate real skew-symmetric", "2 2 1; 2 1 0.1");
  const [first, above, below] = (await read(text)).matrix.rad!;
  assert.ok(first === 0 && above > 5.5e-18 && above === below);
  assert.ok((await read(text, { "as-double": true })).matrix.isPoint());
});

Deno.test("faulty Matrix Market files are refused with line and column", async () => {
  const general = "matrix coordinate real general";
  const faults = [
    [general, "2 2 2; 1 1 1", /line 4, column 1: the file ends after 1 of the 2 entries/],
    [general, "2 2 1; 1 1 1; 2 2 1", /line 4, column 1: there are more than/],
    [general, "2 2 1; 1 3 1", /line 3, column 2: expected an index from 1 to 2/],
    [general, "2 2 1; 0 1 1", /line 3, column 1/],
    [general, "2 2 1; 1 1", /line 3, column 3: expected 3 numbers/],
    [general, "2 2 1; 1 1 nan", /line 3, column 3: "nan" is not a finite/],
    [general, "2 2 2; 1 1 1; 1 1 2", /line 4, column 1: entry \(1, 1\) is given twice/],
    [general, "2 -2 1", /line 2, column 2: expected a size/],
    ["matrix coordinate real symmetric", "2 2 2; 2 1 1; 1 2 1", /mirror image/],
    ["matrix coordinate real symmetric", "2 3 0", /must be square/],
    ["matrix coordinate real skew-symmetric", "2 2 1; 1 1 1", /must be zero/],
    ["matrix coordinate complex hermitian", "2 2 1; 1 1 1 1", /must be real/],
    ["matrix array real general", "2 2; 1 2; 3 4", /line 3, column 2/],
    ["matrix array real banded", "1 1; 1", /line 1, column 5/],
  ] as const;
  for (const [header, body, message] of faults) await refuses(file(header, body), message);
  await refuses("2 2 1\n1 1 1\n", /line 1: expected a first line like/, { name: "A.MTX" });
});
