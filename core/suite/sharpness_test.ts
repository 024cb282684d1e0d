import assert from "node:assert/strict";
import { BallMatrix } from "../ball/matrix/ball_matrix.ts";
import { widen } from "../ball/matrix/sets.ts";
import { failed, verified } from "../plugin/define/outcome.ts";
import { seededRandom } from "../plugin/run/random.ts";
import { sharpnessFaults } from "./sharpness.ts";

const problem = { name: "same", prepare: ({ matrices }) => matrices.A };
const method = (name, run) => ({ problem, name, kind: "enclosure", run });
const sharp = (a) => verified(a, ["exists"]);

function counts(run) {
  const given = { matrices: { A: BallMatrix.identity(2) } }, rivals = [method("named", sharp)];
  const { named, wider } = sharpnessFaults(method("auto", run), {
    given,
    rivals,
    random: seededRandom(1),
  });
  return [named.length, wider.length];
}

Deno.test("a default method is caught behind a named one, and behind itself on wider input", () => {
  assert.deepEqual(counts(sharp), [0, 0]);
  assert.deepEqual(counts((a) => sharp(widen(a, 0.5))), [2, 0]);
  assert.deepEqual(counts((a) => sharp(a.isPoint() ? widen(a, 0.5) : a)), [1, 1]);
  assert.deepEqual(counts((a) => a.isPoint() ? failed("no") : sharp(a)), [1, 1]);
});
