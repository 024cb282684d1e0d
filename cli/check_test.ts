import assert from "node:assert/strict";
import { Scratch } from "../tests/run_cli.ts";

Deno.test("check bounds the error, finds the worst entry and sets the exit status", () => {
  // exp(2A) = [1 2; 0 1], so the error is 2⁻¹² and the relative error 2⁻¹³.
  using folder = new Scratch({ "x.csv": "1,2\n0.000244140625,1\n" });
  const line = "verimat check expm '[0 1; 0 0]' --time 2 --answer x.csv --require-digits";
  const passing = folder.shell(`${line} 3 --json --heat-map map.svg`);
  const { error, relative_error, correct_digits, worst, passed } = JSON.parse(passing.out);
  assert.deepEqual([passing.code, passed, correct_digits], [0, true, { lower: 3, upper: 3 }]);
  assert(error.lower <= 2 ** -12 && 2 ** -12 <= error.upper && error.upper - error.lower < 1e-15);
  assert(relative_error.lower <= 2 ** -13 && 2 ** -13 <= relative_error.upper);
  assert.deepEqual([worst.row, worst.column], [2, 1]);
  assert.match(folder.read("map.svg"), /<svg/);

  const failing = folder.shell(`${line} 4`);
  assert.equal(failing.code, 1);
  assert.match(failing.out, /between 0\.000244 and 0\.000245[^]*proved to have fewer than the 4/);
});

Deno.test("check passes no answer to a problem that has no solution", () => {
  using folder = new Scratch();
  const { code, out } = folder.shell(
    "verimat check linsolve '[1 1; 1 1]' '[2; 2]' --answer '[1; 1]' --require-digits 1 --json",
  );
  const { status, passed, error } = JSON.parse(out);
  assert.deepEqual([code, status, passed, error], [1, "failed", false, undefined]);
});

Deno.test("check says in which order a note numbers the members of a set", () => {
  using folder = new Scratch();
  // The real root is the answer's first, and the method's third.
  const { out } = folder.shell("verimat check polyroots '[1 -2 1 -2]' --answer '[2 1i -1i]'");
  assert.match(out, /order of verimat polyroots, not that of the answer[^]*proved real: 3\./);
});
