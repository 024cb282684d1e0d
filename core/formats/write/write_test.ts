import assert from "node:assert/strict";
import * as fc from "fast-check";
import { discs } from "../../../tests/formats/arbitraries.ts";
import { inFolder, read, refuses } from "../../../tests/formats/helpers.ts";
import { holds } from "../../../tests/formats/rational.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { fromRows } from "../../linalg/dense/matrix.ts";
import { writeAtomic } from "../read/files.ts";
import { readMatrix } from "../read/given.ts";
import { jsonFields } from "./json_write.ts";
import { checkOutput, encodeMatrix, OUTPUT_EXTENSIONS, writeMatrices } from "./write.ts";

const NAMES = [...OUTPUT_EXTENSIONS, ".MTX.gz"].map((extension) => `x${extension}`);

const enclosures = fc.tuple(
  fc.integer({ min: 1, max: 3 }),
  fc.integer({ min: 1, max: 3 }),
  fc.boolean(),
)
  .chain(([rows, cols, complex]) =>
    fc.array(discs, { minLength: rows * cols, maxLength: rows * cols }).map((entries) => {
      const plane = (part: "re" | "im" | "rad") => Float64Array.from(entries, (e) => e[part] ?? 0);
      const mid = { rows, cols, re: plane("re"), im: complex ? plane("im") : null };
      return BallMatrix.fromParts(mid, plane("rad"));
    })
  );

function disc({ mid, rad }: BallMatrix, at: number) {
  return { re: mid.re[at], im: mid.im?.[at], rad: rad?.[at] ?? 0 };
}

Deno.test("a saved enclosure reads back, never smaller and hardly larger", async () => {
  const property = fc.asyncProperty(enclosures, fc.boolean(), async (value, asDouble) => {
    const files = await Promise.all(NAMES.map((name) => encodeMatrix(name, value)));
    const result = `{"status":"verified","claims":[],${jsonFields(value)},"seconds":1}`;
    for (const [k, file] of [...files, result].entries()) {
      const { matrix, notes } = await read(file, { name: NAMES[k], "as-double": asDouble });
      assert.deepEqual([matrix.rows, matrix.cols, matrix.isComplex, notes], [
        value.rows,
        value.cols,
        value.isComplex,
        [],
      ]);
      value.mid.re.forEach((_, at) => {
        const before = disc(value, at), after = disc(matrix, at);
        const size = Math.max(Math.abs(before.re), Math.abs(before.im ?? 0));
        assert.ok(holds(after, before), NAMES[k]);
        assert.ok(after.rad <= 1.002 * before.rad + 2e-20 * size + 2e-322, NAMES[k]);
      });
    }
  });
  await fc.assert(property, { seed: 1, numRuns: runs(25) });
});

Deno.test("the trailing part of a midpoint is saved in the radius", async () => {
  const value = BallMatrix.fromParts(fromRows([[1]]), null, fromRows([[1e-17]]));
  for (const name of NAMES) {
    assert.ok(
      (await read(await encodeMatrix(name, value), { name })).matrix.rad![0] >= 1e-17,
      name,
    );
  }
});

Deno.test("a plain matrix reads back as the same doubles", async () => {
  const samples = [[[0, 1], [1, 234], [2, 5]], [[1, 234]], [[0.1, -1e300, 5e-324]], [[0], [1], [
    2,
  ]]];
  for (const rows of samples) {
    for (const name of NAMES) {
      assert.deepEqual((await read(await encodeMatrix(name, fromRows(rows)), { name })).re, rows);
    }
  }
});

Deno.test("an enclosure that is cut short, or of a later format, is refused", async () => {
  const value = BallMatrix.fromParts(fromRows([[1], [2]]), Float64Array.of(1, 1));
  const text = new TextDecoder().decode(await encodeMatrix("x.csv", value));
  await refuses(text.replace(/.*\n$/, ""), /announces 4 rows, but it has 3/);
  await refuses(text.replace("format 1", "format 3"), /update verimat/);
});

Deno.test("named matrices read back with their radii", () =>
  inFolder({}, async (folder) => {
    const A = BallMatrix.fromParts(fromRows([[1, 2]]), Float64Array.of(0.5, 0));
    for (const name of ["all.json", "all.npz", "all.mat"]) {
      await writeMatrices(`${folder}/new/${name}`, { A, B: BallMatrix.identity(2) });
      const { rad } = (await readMatrix(`${folder}/new/${name}:A`)).matrix;
      assert.ok(rad![0] >= 0.5 && rad![0] < 0.501 && rad![1] === 0);
      assert.ok((await readMatrix(`${folder}/new/${name}:B`)).matrix.isPoint());
    }
    await assert.rejects(writeMatrices(`${folder}/all.csv`, { A }), /\.json, \.npz, \.mat/);
  }));

Deno.test("a write that fails is a clean error and leaves nothing behind", () =>
  inFolder({}, (folder) => {
    assert.throws(() => checkOutput("x.xlsx"), /expected one of the extensions/);
    writeAtomic(`${folder}/sub/x`, "kept");
    assert.throws(() => writeAtomic(`${folder}/sub`, "lost"), /InputError: Cannot write/);
    assert.deepEqual([...Deno.readDirSync(folder)].map(({ name }) => name), ["sub"]);
    assert.equal(Deno.readTextFileSync(`${folder}/sub/x`), "kept");
  }));
