import assert from "node:assert/strict";
import { read, reads, refuses } from "../../../tests/formats/helpers.ts";
import { holds } from "../../../tests/formats/rational.ts";

const name = "m.json";

Deno.test("JSON matrices read in each form", async () => {
  await reads('[[1, "1/2"], [3e0, -4],] // typed\n', [[1, 0.5], [3, -4]], { name });
  await reads("[1, 2]", [[1], [2]], { name });
  await reads('{"note": "a plant", "A": [[7]]}', [[7]]);
  await reads('{"sup": 1, "A": [[7]]}', [[7]], { picked: "A" });
  await reads('{"status": "approximate", "mid": [[7]], "history": [1, 2]}', [[7]]);
  assert.deepEqual((await read('{"re": [[1]], "im": [[2]]}')).im, [[2]]);
});

Deno.test("JSON numbers count as typed, beyond the digits of a double", async () => {
  const typed = "1.00000000000000000001", { matrix } = await read(`{"A": [[${typed}]]}`);
  assert.ok(holds({ re: 1, rad: matrix.rad![0] }, { re: typed }) && matrix.rad![0] < 1.1e-20);
});

Deno.test("typed radii round upward, also with --as-double", async () => {
  for (const rad of ["0.3", "1e-400"]) {
    for (const asDouble of [false, true]) {
      const text = `{"mid": [[0.7]], "rad": [[${rad}]]}`;
      const outer = { re: 0.7, rad: (await read(text, { "as-double": asDouble })).matrix.rad![0] };
      assert.ok(holds(outer, { re: asDouble ? 0.7 : "0.7", rad }));
      assert.ok(outer.rad < Number(rad) + 3e-16);
    }
  }
  assert.deepEqual([...(await read('{"mid": [[1, 2]], "rad": 0.5}')).matrix.rad!], [0.5, 0.5]);
});

Deno.test("faulty JSON is refused with line and column", async () => {
  const faults = {
    "[[1, 2],\n [3]]": /line 2, column 2: row 2 has length 1/,
    "[[1, NaN]]": /line 1, column 6: "NaN" is not a finite/,
    "[[1, null]]": /line 1, column 6/,
    "[[1, 2], [3,": /column 13: expected a value but the file ends/,
    "[[1,000]]": /starts with 0/,
    "[[[1]]]": /column 3: expected a number/,
    "[]": /empty/,
    '{"A": 1, "A": 2}': /"A" is given twice/,
    '{"mid": [[1]], "radius": [[1]]}': /this has "mid, radius"/,
    '{"mid": [[1]], "rad": [[-1]]}': /row 1, column 1 is negative/,
    '{"mid": [[1]], "rad": [[1, 1]]}': /mid is 1×1 but rad is 1×2/,
    '{"re": [[1]], "im": [[1, 1]]}': /re is 1×1 but im is 1×2/,
    '{"status": "failed", "reason": "none"}': /run that failed/,
    '{"verimat_format": 2, "mid": [[1]], "rad": [[1]]}': /format 2.*update/,
  };
  for (const [file, message] of Object.entries(faults)) await refuses(file, message, { name });
});
