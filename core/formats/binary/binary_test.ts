/** Random matrices, laid out as the specification of each format says, read back bit for bit. */
import * as fc from "fast-check";
import { zipSync } from "fflate";
import { File, ready } from "h5wasm";
import { doubles } from "../../../tests/formats/arbitraries.ts";
import { reads } from "../../../tests/formats/helpers.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { concatenate } from "../common/bytes.ts";

const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const entriesOf = (rows) => rows.flatMap((row, i) => row.flatMap((x, j) => x ? [[i, j, x]] : []));
const bytesOf = (numbers) => new Uint8Array(Float64Array.from(numbers).buffer);
const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, x]) => [name, concatenate([x])])));

function level4(rows, kind, little) {
  const numbers = transposed(rows).flat(),
    view = new DataView(new ArrayBuffer(22 + 8 * numbers.length));
  [kind + (little ? 0 : 1000), rows.length, rows[0].length, 0, 2].forEach((x, k) =>
    view.setInt32(4 * k, x, little)
  );
  view.setUint8(20, 65);
  numbers.forEach((x, k) => view.setFloat64(22 + 8 * k, x, little));
  return new Uint8Array(view.buffer);
}

function npy(descr, shape, data) {
  const header = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${shape},)}`;
  return concatenate([
    Uint8Array.of(0x93),
    "NUMPY\x01\0",
    Uint8Array.of(header.length, 0),
    header,
    data,
  ]);
}

function npz(format, rows, arrays) {
  const all = Object.entries({ ...arrays, shape: [rows.length, rows[0].length] });
  const files = all.map(([name, x]) => [`${name}.npy`, npy("<f8", x.length, bytesOf(x))]);
  return zip({ ...Object.fromEntries(files), "format.npy": npy("|S3", "", format) });
}

function compressed(lines) {
  const entries = entriesOf(lines), before = (line) => entries.filter(([i]) => i < line).length;
  const indptr = [...lines.keys(), lines.length].map(before);
  return { indptr, indices: entries.map(([, j]) => j), data: entries.map(([, , x]) => x) };
}

function xlsx(rows) {
  const cells = rows.map((row, i) =>
    `<row r="${i + 3}">${
      row.map((x, j) => `<c r="${"BCDEF"[j]}${i + 3}"><v>${x.toPrecision(17)}</v></c>`).join("")
    }</row>`
  );
  return zip({
    "xl/workbook.xml": '<workbook><sheets><sheet name="A" r:id="s"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="s" Type="x/worksheet" Target="a.xml"/></Relationships>',
    "xl/a.xml": `<worksheet><sheetData>${cells.join("")}</sheetData></worksheet>`,
  });
}

async function version73(rows) {
  const { FS } = await ready, file = new File("/written.h5", "w"), columns = transposed(rows);
  const data = Float64Array.from(columns.flat()), shape = [columns.length, rows.length];
  file.create_dataset({ name: "A", data, shape }).create_attribute("MATLAB_class", "double");
  file.close();
  return concatenate([
    "any heading".padEnd(124),
    "\0\x02IM".padEnd(388, "\0"),
    FS.readFile("/written.h5"),
  ]);
}

Deno.test("a random matrix reads from level 4, version 7.3, sparse .npz and .xlsx", () => {
  const entry = fc.oneof(fc.constant(0), doubles.map((x) => x + 0));
  const matrix = fc.integer({ min: 1, max: 5 }).chain((cols) =>
    fc.array(fc.array(entry, { minLength: cols, maxLength: cols }), { minLength: 1, maxLength: 4 })
  );
  const property = fc.asyncProperty(matrix, fc.boolean(), async (rows, little) => {
    const entries = entriesOf(rows),
      [row, col, data] = [0, 1, 2].map((k) => entries.map((each) => each[k]));
    const table = [...entries.map(([i, j, x]) => [i + 1, j + 1, x]), [
      rows.length,
      rows[0].length,
      0,
    ]];
    const files = [
      level4(rows, 0, little),
      level4(table, 2, little),
      npz("coo", rows, { row, col, data }),
      npz("csr", rows, compressed(rows)),
      npz("csc", rows, compressed(transposed(rows))),
      xlsx(rows),
      await version73(rows),
    ];
    for (const file of files) await reads(file, rows, { header: "no", labels: "no" });
  });
  return fc.assert(property, { seed: 1, numRuns: runs(40) });
});
