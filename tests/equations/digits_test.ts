/** The equations at many digits, against solutions that are known exactly. */
import assert from "node:assert/strict";
import { fromRatios, inOneDouble } from "../../core/ball/long/mod.ts";
import { BallMatrix, widen } from "../../core/ball/matrix/mod.ts";
import { fromRows } from "../../core/linalg/dense/mod.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { samplerOf } from "../../engines/equations/known.ts";
import * as oracle from "../oracle/exact.ts";
import { assertBits, assertContains, radii } from "../oracle/long.ts";
import { proved, run } from "./run.ts";

const NAMES = ["qme", "sqrtm", "care", "sylvester", "lyapunov"];
const load = async (name, file) => await import(`../../plugins/${name}/${file}.ts`);
const auto = {};
for (const name of NAMES) auto[name] = (await load(name, "auto")).default;

const over = (rows, divisor) => oracle.scale(oracle.exact(fromRows(rows)), 1n, divisor);
const typed = (rows, divisor) =>
  fromRatios({
    rows: rows.length,
    cols: rows[0].length,
    re: rows.flat().map((x) => [BigInt(x), divisor]),
  });

for (const name of NAMES) {
  const { build } = await load(name, "cases");
  Deno.test(`${name} reaches any digits, and keeps its claims`, () => {
    for (const [n, complex, digits] of [[3, true, 400], [9, false, 50]]) {
      const { operands: { start: _, ...operands }, solution, divisor = 1 } = build(
        samplerOf(seededRandom(n), n, complex),
      );
      const { value, claims, notes } = proved(run(auto[name], operands, { digits }));
      assertContains(value, oracle.scale(oracle.exact(solution), 1n, BigInt(divisor)));
      assertBits(value, Math.ceil(digits * 3.322));
      assert.deepEqual([claims, notes], [proved(run(auto[name], operands)).claims, []]);
    }
  });
}

Deno.test("a radius far below the range of doubles still reaches the solution", () => {
  const huge = 10n ** 400n, ends = [huge - 1n, huge + 1n];
  const c = fromRatios({ rows: 1, cols: 1, re: [[1n, 1n]], rad: [[1n, huge]] });
  const x = proved(run(auto.sylvester, { A: [[1]], B: [[2]], C: c }, { digits: 500 }));
  for (const end of ends) assertContains(x.value, oracle.scale(over([[1]], 3n), end, huge));
  assertBits(x.value, 1320);
  assert.match(x.notes.join(), /radii of the input/);
});

Deno.test("a long result that is read back as input keeps its digits", () => {
  const A = inOneDouble(fromRatios({ rows: 1, cols: 1, re: [[1n, 9n]], rad: [[1n, 10n ** 70n]] }));
  const { value, notes } = proved(run(auto.sqrtm, { A }, { digits: 60 }));
  assertContains(value, over([[1]], 3n));
  assertBits(value, 200);
  assert.deepEqual(notes, []);
});

Deno.test("typed decimals are solved exactly, and the gain has the digits too", () => {
  // With X = 1/3: 2AX − X²B²/R + Q = 0, and the gain is BX/R.
  const operands = { A: typed([[-1]], 10n), B: [[3]], R: [[7]], Q: typed([[22]], 105n) };
  const { value, extras } = proved(run(auto.care, operands, { digits: 100 }));
  assertContains(value, over([[1]], 3n));
  assertContains(extras.gain, over([[1]], 7n));
  assertBits(extras.gain, 333);
});

Deno.test("coefficients that are Hermitian in their leading digits alone get all digits", () => {
  const huge = 10n ** 50n, c = typed([[huge, huge + 1n], [huge, huge]], huge);
  const x = proved(run(auto.lyapunov, { A: [[1, 0], [0, 2]], C: c }, { digits: 120 }));
  assertBits(x.value, 399);
});

Deno.test("entrywise digits resolve small entries, and zeros of the structure are exact", () => {
  const tiny = 2 ** -400, A = [[4, tiny, 1], [0, 1, 0], [0, 0, 25]];
  const { value, notes } = proved(run(auto.sqrtm, { A }, { digits: 30, entrywise: true }));
  assertContains(value, over([[42, 7 * tiny, 3], [0, 21, 0], [0, 0, 105]], 21n));
  assertBits(value, 100, true);
  assert.deepEqual([radii(value).re[3], notes], [0n, []]);
});

Deno.test("an entry is not taken for zero because it is too small for the precision", () => {
  const tiny = 2 ** -900, operands = { A: [[1, 0], [tiny, 1]], B: [[2]], C: [[1], [0]] };
  const x = proved(run(auto.sylvester, operands, { digits: 40 }));
  assertContains(x.value, over([[3], [-tiny]], 9n));
});

Deno.test("a note names the budget or the radii, whichever limits the digits", () => {
  const notes = (A, options) => proved(run(auto.sqrtm, { A }, options)).notes.join();
  assert.match(notes([[2]], { digits: 100, maxBits: 200 }), /budget of 200 bits/);
  assert.match(notes(widen(BallMatrix.identity(1), 1e-16), { digits: 100 }), /--as-typed/);
});
