import assert from "node:assert/strict";
import { assertHolds, ratioOf, scalar } from "../tests/oracle/strings.ts";
import { Scratch } from "../tests/run_cli.ts";

Deno.test("--as-typed and --digits reach every text format, which reads back at full length", () => {
  const files = {
    "a.mtx": "%%MatrixMarket matrix coordinate complex hermitian\n2 2 1\n2 1 0.1 0.2\n",
    "a.json": '{"re": [[0, 0.1], [0.1, 0]], "im": [[0, -0.2], [0.2, 0]]}',
    "a.m": "[0 0.1-0.2i; 0.1+0.2i 0]'",
    "b.txt": "1/3\n0\n",
    "i.txt": "1 0\n0 1\n",
  };
  using scratch = new Scratch(files);
  const solve = (a, b, ...flags) => {
    const { out } = scratch.shell(
      `verimat linsolve ${a} ${b} --digits 60 --json ${flags.join(" ")}`,
    );
    return JSON.parse(out);
  };
  const check = ({ decimal: { mid, rad } }) => {
    assertHolds({ re: mid.re[1][0], im: mid.im[1][0], rad: rad[1][0] }, scalar(2n, 3n, 4n));
    assert.ok(ratioOf(rad[1][0]).re[0] * 10n ** 59n < ratioOf(rad[1][0]).den);
  };
  for (const [a, out] of [["a.mtx", "x.csv"], ["a.json", "x.mtx"], ["a.m", "x.json"]]) {
    check(solve(a, "b.txt", "--as-typed", "--out", out));
    check(solve("i.txt", out));
  }
  assert.match((solve("a.m", "b.txt")).notes[0], /--as-typed/);
});

Deno.test("the first line says if no digit is correct, and a note counts unresolved entries", () => {
  using scratch = new Scratch();
  const vague = scratch.shell('verimat linsolve "[1 0; 0 1]" "[1; 0]" --radius 0.3').out;
  assert.match(vague.split("\n")[0], /^Verified, but with no correct digit/);
  const partly = scratch.shell('verimat expm "[-1 1; 0 -2000]"').out;
  assert.match(
    partly,
    /^Verified: [^]*1 of 4 entries is unresolved: zero, or too small for a double/,
  );
});
