import assert from "node:assert/strict";
import { readGiven } from "../../core/formats/read/given.ts";
import dare from "../../plugins/dare/problem.ts";
import gram from "../../plugins/gram/problem.ts";
import hinfnorm from "../../plugins/hinfnorm/problem.ts";
import stability from "../../plugins/stability/problem.ts";
import { inFolder } from "../formats/helpers.ts";

const ball = (x: number) => ({ mid: [[x]], rad: [[0]] });
const saved = (x: number, extras: object) =>
  JSON.stringify({ verimat_format: 1, status: "verified", claims: [], ...ball(x), extras });
const FILES = {
  "sampled.json": saved(1, { b: ball(2) }),
  "design.json": saved(3, { gain: ball(4), radius: ball(0.5) }),
  "model.json": '{"A": 1, "B": 2, "C": 3, "D": 4, "E": 5, "N": 6, "Ts": 7}',
  "lower.json": '{"a": 1, "e": 5}',
};

Deno.test("a saved system and a saved design close the loop with b and the gain", () =>
  inFolder(FILES, async (base) => {
    const calls = [
      { files: ["sampled.json"], named: { K: "design.json" } },
      { files: ["sampled.json"], named: { B: "sampled.json", K: "design.json" } },
      { files: ["sampled.json", "sampled.json", "design.json"] },
    ];
    for (const call of calls) {
      for (const discrete of [true, false]) {
        const { given, notes } = await readGiven(stability, {
          ...call,
          base,
          options: { discrete },
        });
        assert.deepEqual(["A", "B", "K"].map((name) => given.matrices[name].mid.re[0]), [1, 2, 4]);
        assert.equal(/warning: c2d has sampled.*--discrete/.test(notes.join()), !discrete);
      }
    }
    assert.deepEqual((await readGiven(stability, { files: ["[[1]]"] })).notes, []);
  }));

Deno.test("the rest of a model is pointed out, however its matrices were named", () =>
  inFolder(FILES, async (base) => {
    const unused = async (problem: Parameters<typeof readGiven>[0], files: string[]) => {
      const { notes } = await readGiven(problem, { files, base });
      return notes.flatMap((note) => note.match(/warning: (\w+) lies unused/)?.[1] ?? []);
    };
    const [a, b, c] = ["A", "B", "C"].map((name) => `model.json:${name}`);
    assert.deepEqual(await unused(hinfnorm, [a, b, c]), ["D", "E", "Ts"]);
    assert.deepEqual(await unused(dare, [a, b, "1", "1"]), ["E", "N"]);
    assert.deepEqual(await unused(gram, ["lower.json", "1"]), ["e"]);
    assert.deepEqual(await unused(stability, [c]), []);
  }));
