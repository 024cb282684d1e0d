import assert from "node:assert/strict";
import { inFolder } from "../../../tests/formats/helpers.ts";
import { squareOperand } from "../../plugin/define/operands.ts";
import { type Arguments, namingFiles, readGiven } from "./given.ts";

const operands = [
  { name: "A", summary: "" },
  { name: "G", summary: "" },
  { name: "B", summary: "", flag: "b", replaces: "G" },
  { name: "start", summary: "", flag: "start" },
];
const problem = { name: "toy", operands };
const FILES = {
  "a.csv": "1\n",
  "wide.csv": "1.5,2\n",
  "all.json": '{"A": [[2]], "g": [[3]], "start": [[4]], "other": [[5]]}',
  "gain.json": '{"A": [[6]], "B": [[7]]}',
  "system.txt": "\ufeffx = 1\r\n",
};

Deno.test("arguments become operands", () =>
  inFolder(FILES, async (base) => {
    const cases: [Arguments, Record<string, number>][] = [
      [{ files: ["a.csv", "[9]"] }, { A: 1, G: 9 }],
      [{ files: ["all.json"] }, { A: 2, G: 3, start: 4 }],
      [{ files: ["all.json"], named: { start: "8" } }, { A: 2, G: 3, start: 8 }],
      [{ files: ["all.json"], named: { B: "gain.json" } }, { A: 2, B: 7, start: 4 }],
      [{ files: ["gain.json"] }, { A: 6, B: 7 }],
      [{ files: ["all.json:other", "all.json"] }, { A: 5, G: 3 }],
      [{ files: ["a.csv"], named: { B: '{"re": [[8]], "im": [[1]]}' } }, { A: 1, B: 8 }],
      [{ named: { A: `${base}/a.csv`, G: "gain.json:B" } }, { A: 1, G: 7 }],
    ];
    for (const [sources, wanted] of cases) {
      const { matrices } = (await readGiven(problem, { ...sources, base })).given;
      const firsts = Object.entries(matrices).map(([name, matrix]) => [name, matrix.mid.re[0]]);
      assert.deepEqual(Object.fromEntries(firsts), wanted);
    }
    const { notes, paths } = await readGiven(problem, { files: ["all.json"], base });
    assert.deepEqual(paths, [`${base}/all.json`]);
    assert.match(notes[0], /took A, g as G, start; did not use other/);
  }));

Deno.test("wrong arguments are refused with what would be right", () =>
  inFolder(FILES, async (base) => {
    const cases: [Arguments, RegExp][] = [
      [{ files: ["a.csv"] }, /got 1, expected 2 files \(A G\)/],
      [{ files: ["a.csv", "none.csv"] }, /none\.csv: no such file/],
      [{ files: ["a.csv", base] }, /it is a folder/],
      [{ files: ["a.csv", "gain.json"] }, /it has A, B; pick one/],
      [{ files: ["a.csv", "gain.json:Z"] }, /no variable "Z"; it has A, B/],
      [{ files: ['{"A": 1}'] }, /toy needs G, but it has A/],
      [{ named: { Z: "a.csv" } }, /no matrix "Z"/],
    ];
    for (const [sources, message] of cases) {
      await assert.rejects(readGiven(problem, { ...sources, base }), message);
    }
  }));

Deno.test("a shape error names the files", () =>
  inFolder(FILES, async (base) => {
    const loaded = await readGiven(problem, { files: ["a.csv", "wide.csv"], base });
    const check = () => namingFiles(loaded, () => squareOperand(loaded.given, "G"));
    assert.throws(check, /Matrix G is 1×2.*G is from .*wide\.csv/);
  }));

Deno.test("a document is decoded, not parsed", () =>
  inFolder(FILES, async (base) => {
    const system = { name: "roots", operands: [operands[3]], document: "SYSTEM" };
    const sources = { files: ["system.txt"], named: { start: "[1 2]" }, base };
    const { given } = await readGiven(system, sources);
    assert.deepEqual([given.document?.text, given.matrices.start.cols], ["x = 1\n", 2]);
    await assert.rejects(readGiven(system, sources, { radius: "1" }), /no matrix to widen/);
  }));
