import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { Workspace } from "../../../tests/experiment/workspace.ts";
import { COLUMN_NAMES } from "../../experiment/results/row.ts";
import { SpecFile } from "../../experiment/spec/spec.ts";
import { figuresOf } from "../chart/figures.ts";
import { readResults, writeManifest, writeRows } from "./results.ts";

/** Written by version 0.1.0. Users have such folders: never regenerate it. */
const stored = fileURLToPath(new URL("../testdata/format_1", import.meta.url));

Deno.test("results of format 1 are still read and drawn", () => {
  const { manifest, rows } = readResults(stored);
  assert.deepEqual([rows.length, rows[1].error, rows[1].history], [6, 1e-5, [1, 0.1, 0]]);
  assert.match(rows[2].reason, /^=gave up/);
  const figures = figuresOf(new SpecFile("", manifest.spec).spec.charts, rows);
  assert.deepEqual(figures.map(({ name }) => name), manifest.charts);
  assert.deepEqual(figures.map(({ series }) => series.length), [2, 1, 3, 3]);
  const header = Deno.readTextFileSync(`${stored}/results.csv`).split(/\r?\n/)[0].split(",");
  assert.deepEqual(header.filter((name) => !COLUMN_NAMES.includes(name)), []);
});

Deno.test("results read back as written, and a newer format is refused", () => {
  using space = new Workspace();
  const results = readResults(stored), { manifest, rows } = results;
  writeManifest(space.folder, manifest);
  writeRows(space.folder, rows, new SpecFile("", manifest.spec).spec.charts);
  assert.deepEqual(readResults(space.folder), results);
  writeManifest(space.folder, { ...manifest, format: 2 });
  assert.throws(() => readResults(space.folder), /its format is 2, this version reads 1/);
});

Deno.test("the stored spec still gives the stored seeds, and its table", async () => {
  const { manifest, rows } = readResults(stored);
  using space = new Workspace(manifest.spec);
  const { out } = await space.expect(0, "run", "spec.yaml", "--dry-run");
  assert.deepEqual(out.match(/(?<=seed=)\d+/g).map(Number), rows.map(({ seed }) => seed));
  const table = await space.expect(0, "table", stored, "--value=digits,error", "--where=n=4");
  assert.match(table.out, /\n\| column \| 4 \| 11\.7 \| 1\.0e-5 \| failed \|\n$/);
});
