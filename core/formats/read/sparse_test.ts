import assert from "node:assert/strict";
import { inFolder } from "../../../tests/formats/helpers.ts";
import { isExact } from "../../ball/long/precision.ts";
import { SparseBallMatrix } from "../../ball/matrix/sparse_matrix.ts";
import { writeMatrices } from "../write/write.ts";
import { readMatrix } from "./given.ts";

const SPARSE = { sparse: true };
const BANNER = "%%MatrixMarket matrix coordinate real general\n";
const FILES = { "large.mtx": `${BANNER}90000 90000 3\n90000 1 0.1\n2 7 3\n2 5 4\n` };

Deno.test("every sparse format gives the same set, kept sparse or not", async () => {
  const folder = new URL("../testdata/", import.meta.url).pathname;
  const names = [...Deno.readDirSync(folder)].map(({ name }) => name)
    .filter((name) => /sparse|coordinate|pattern|-(csr|csc|bsr|coo|dia)\./.test(name));
  assert.ok(names.length > 20);
  for (const name of names) {
    const { matrix: dense } = await readMatrix(folder + name);
    const { matrix: kept } = await readMatrix(folder + name, {}, SPARSE);
    assert.ok(kept instanceof SparseBallMatrix, name);
    assert.deepEqual([kept.mid, kept.rad], [dense.mid, dense.rad], name);
  }
});

Deno.test("a large sparse file keeps its decimals, is saved sparse, and is never written out", () =>
  inFolder(FILES, async (base) => {
    const read = async (reading = {}, name = "large.mtx") =>
      (await readMatrix(`${base}/${name}`, reading, SPARSE)).matrix as SparseBallMatrix;
    const { pattern, values } = await read();
    assert.deepEqual([...pattern.columns, ...values.mid.re], [6, 4, 0, 3, 4, 0.1]);
    assert.deepEqual([...values.rad!].map(Math.sign), [0, 0, 1]);
    assert.ok(isExact((await read({ "as-typed": true })).values));
    assert.ok((await read({ radius: "50%" })).values.rad![0] >= 1.5);
    await assert.rejects(read({ radius: "1e-9" }), /zeros of a sparse 90000×90000 matrix/);
    await assert.rejects(readMatrix(`${base}/large.mtx`), /--max-order/);
    await assert.rejects(readMatrix("eye(90000)", {}, SPARSE), /dense and 90000×90000/);
    await writeMatrices(`${base}/copy.mat`, { A: await read({ "as-double": true }) });
    const copy = await read({}, "copy.mat");
    assert.deepEqual([...copy.pattern.columns, ...copy.values.mid.re], [4, 6, 0, 4, 3, 0.1]);
  }));
