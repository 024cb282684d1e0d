import assert from "node:assert/strict";
import { inFolder } from "../../../tests/formats/helpers.ts";
import { operand, squareOperand } from "../../plugin/define/operands.ts";
import { type Arguments, namingFiles, readGiven, readMatrix } from "./given.ts";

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

Deno.test("a first file may name all operands but the last, and what it leaves is pointed out", () =>
  inFolder({
    ...FILES,
    "saved.json":
      '{"status": "verified", "mid": [[1]], "rad": [[0.5]], "extras": {"b": {"mid": [[2]], "rad": [[0.25]]}}}',
  }, async (base) => {
    const operands = [["A", ""], ["B", "extras.b"], ["Q"]].map(([name, ...aliases]) => ({
      name,
      aliases,
      summary: "",
    }));
    const { given } = await readGiven({ name: "toy", operands }, {
      files: ["saved.json", "3"],
      base,
    });
    const { A, B, Q } = given.matrices;
    assert.deepEqual([A, B, Q].map((x) => x.mid.re[0]), [1, 2, 3]);
    assert.ok(A.rad[0] >= 0.5 && B.rad[0] >= 0.25);
    const { notes } = await readGiven(problem, { files: ["all.json", "a.csv"], base });
    assert.match(notes.join(), /start lies unused beside A; to use it, pass --start/);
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

const regulator = {
  name: "toy",
  operands: [...operands.slice(0, 3), { name: "S", summary: "", flag: "s", aliases: ["N"] }],
  forms: [["A", "B", "S"]],
  lookalikes: { E: "give FILE to another problem" },
};

async function firstsOf(sources: Arguments) {
  const { given, notes } = await readGiven(regulator, sources);
  const firsts = Object.entries(given.matrices).map(([name, { mid }]) => `${name}${mid.re[0]}`);
  return `${firsts.sort().join(" ")} ${notes.join("\n")}`;
}

Deno.test("the number of files tells the form, and the default one says what it took", async () => {
  assert.equal(await firstsOf({ files: ["1", "2", "3"] }), "A1 B2 S3 ");
  assert.equal(await firstsOf({ files: ["1", "2"], named: { S: "3" } }), "A1 B2 S3 ");
  assert.match(await firstsOf({ files: ["1", "2"] }), /^A1 G2 the argument "2": took it as G.*--b/);
  await assert.rejects(firstsOf({ files: [] }), /2 files \(A G\), or 3 files \(A B S\)/);
});

Deno.test("a variable that would change the answer is taken or warned of", async () => {
  const withA = (rest: string) => firstsOf({ files: [`{"A": 1, "G": 2, ${rest}}`] });
  assert.match(await withA('"N": 3'), /^A1 G2 S3 .*N as S/);
  assert.match(await withA('"n": 3'), /^A1 G2 the.*did not use n$/);
  assert.match(await withA('"E": 3'), /warning: E lies unused.*:E to another problem/);
  assert.match(await withA('"g": 3'), /warning: g lies unused beside G/);
  await assert.rejects(withA('"N": 3, "S": 4'), /S and N both stand for S/);
});

Deno.test("an argument is a matrix if it looks like one, and else a path", async () => {
  const matrices = {
    "-2": -2,
    "-eye(2)": -1,
    "pi": Math.PI,
    "-np.pi": -Math.PI,
    "1+-0.5": 1,
    "4..6": 5,
    "sqrt(4)": 2,
    "1.e1": 10,
    "[1 2].T": 1,
    "A =\n 7": 7,
  };
  for (const [text, first] of Object.entries(matrices)) {
    assert.equal((await readMatrix(text)).matrix.mid.re[0], first, text);
  }
  for (const path of ["data(1).csv", "2024-01.mat:A", "*.csv", "pivots"]) {
    await assert.rejects(readMatrix(path), /no such file/, path);
  }
});

Deno.test("a flat list is a column where only that fits, and other shapes name the likely mistake", async () => {
  const shaped = async (text: string, wanted: object) => {
    const { given } = await readGiven(problem, { files: ["1", text] });
    return operand(given, "G", wanted).rows;
  };
  assert.deepEqual([await shaped("[1, 2]", { rows: 2 }), await shaped("[1 2]", { rows: 1 })], [
    2,
    1,
  ]);
  await assert.rejects(shaped("[[1, 2]]", { rows: 2 }), /transpose would fit/);
  const mistakes = {
    "3": /eye\(2\)/,
    "[1 2]": /diag/,
    "[1 2 3 4]": /run together/,
    "ones(3,2)": /--header/,
    "ones(2,3)": /--labels/,
    "ones(4,2)": /enclosure/,
  };
  for (const [text, message] of Object.entries(mistakes)) {
    await assert.rejects(shaped(text, { rows: 2, cols: 2 }), message);
  }
});
