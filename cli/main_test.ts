/** The problem commands, `list` and `generate`, through the real command line. */
import assert from "node:assert/strict";
import { VERSION } from "../core/version.ts";
import { care } from "../mod.ts";
import { PROBLEM_NAMES } from "../plugins/names.ts";
import { Scratch } from "../tests/run_cli.ts";

function succeeds(folder, command) {
  const { code, out, err } = folder.shell(command);
  assert.equal(code, 0, err);
  return out;
}

/** A decimal times 10^400, exactly. */
function scaled(text) {
  const [, digits, fraction = "", exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/.exec(
    text,
  );
  return BigInt(digits + fraction) * 10n ** BigInt(400 + Number(exponent) - fraction.length);
}

Deno.test("a printed enclosure is true as printed", () => {
  using folder = new Scratch({ "a.csv": "1\n" });
  const out = succeeds(folder, "verimat expm a.csv --time -1");
  assert.match(out, /^Verified: expm.*\n +claims +exists.*\n +digits +1[56]\.\d normwise/);
  const [mid, rad] = /(\S+) ± (\S+)/.exec(out).slice(1).map(scaled);
  const error = mid - scaled("0.36787944117144232159552377016146086744581113");
  assert(-rad <= error && error <= rad && rad < scaled("1e-15"));
});

Deno.test("--json is the library's result, with flagged operands and the condition", () => {
  using folder = new Scratch();
  const line = "verimat care '[0 1; 0 0]' '[1 0; 0 1]' --b '[0; 1]' --condition --json";
  const printed = JSON.parse(succeeds(folder, line));
  const returned = care([[0, 1], [0, 0]], { B: [[0], [1]] }, [[1, 0], [0, 1]], { condition: true });
  assert.deepEqual(Object.keys(printed), Object.keys(returned));
  for (const key of ["status", "claims", "mid", "region", "condition"]) {
    assert.deepEqual(printed[key], returned[key]);
  }
  assert.deepEqual(printed.mid, [[Math.sqrt(3), 1], [1, Math.sqrt(3)]]);
  assert.deepEqual(printed.extras.gain.mid, [[1, Math.sqrt(3)]]);
  assert(printed.rad[0][0] >= returned.rad[0][0] && printed.rad[0][0] < 1e-15);
  assert.equal(printed.condition.kind, "exact");
});

Deno.test("a method without proof says so, and takes parameters", () => {
  using folder = new Scratch();
  const line = "verimat sqrtm '[4 1; 0 9]' --method denman-beavers --json";
  const result = JSON.parse(succeeds(folder, line));
  assert.deepEqual([result.status, result.claims, result.rad], ["approximate", [], undefined]);
  assert.equal(result.history.length, result.iterations + 1);
  assert.equal(folder.shell(`${line} --param max-iterations=1`).code, 1);
});

Deno.test("variables are named, and exact integers are printed in full", () => {
  using folder = new Scratch({
    "s.json": '{"variables": ["width"], "equations": ["width^2 - 2"], "start": [1]}',
  });
  const root = succeeds(folder, "verimat nonlinear s.json");
  assert.match(root, /no other real solution is within[^]*width +1\.41421356237309\d* ± /);
  const polynomial = succeeds(folder, "verimat charpoly '[1000000000001 0; 0 1000000000001]'");
  assert.match(polynomial, / 1000000000002000000000001\n/);
});

Deno.test("no proof is exit 1 with a reason, and writes no file", () => {
  using folder = new Scratch();
  const { code, out } = folder.shell("verimat linsolve '[1 2; 2 4]' '[1; 1]' --json --out x.json");
  const result = JSON.parse(out);
  assert.deepEqual([code, result.status, result.mid], [1, "failed", undefined]);
  assert.match(result.reason, /singular/);
  assert.throws(() => folder.read("x.json"), Deno.errors.NotFound);
});

Deno.test("bad usage or input is exit 2 with one line", () => {
  using folder = new Scratch({ "a.csv": "1,2\n3,4\n", "wide.csv": "1,2,3\n4,5,6\n" });
  for (
    const [words, message] of [
      ["exmp a.csv", /Unknown command "exmp".*expm/],
      ["expm missing.csv", /missing\.csv/],
      ["expm wide.csv --json", /2×3.*wide\.csv/],
      ["expm a.csv --method nope", /"nope".*auto/],
      ["expm a.csv --param nope=1", /no parameter "nope"/],
      ["expm a.csv --out ./a.csv", /one of the input files/],
    ]
  ) {
    const { code, out, err } = folder.shell(`verimat ${words}`);
    assert.deepEqual([code, out], [2, ""], words);
    assert.match(err, /^verimat: .*\n$/);
    assert.match(err, message);
  }
});

Deno.test("large output is complete, and a closed pipe is no error", () => {
  using folder = new Scratch();
  succeeds(folder, "verimat generate ris --n 90 --out a.npy");
  const whole = JSON.parse(succeeds(folder, "verimat expm a.npy --json | cat"));
  assert.deepEqual([whole.mid.length, whole.rad[89].length], [90, 90]);
  assert.deepEqual(folder.shell("verimat expm a.npy --json | head -c 1"), {
    code: 0,
    out: "{",
    err: "",
  });
});

Deno.test("generated input pipes into a problem, whose saved result is an input again", () => {
  using folder = new Scratch();
  const line =
    "verimat generate random-symmetric --param n=12 --seed 3 | verimat expm - --out x.json";
  assert.match(succeeds(folder, line), /Result \(12×12\), top left 10×\d/);
  assert.equal(JSON.parse(folder.read("x.json")).rad.length, 12);
  assert.match(succeeds(folder, "verimat linsolve x.json x.json"), /^Verified/);
});

Deno.test("list and help come from the registry", () => {
  using folder = new Scratch();
  const { methods, generators } = JSON.parse(succeeds(folder, "verimat list --json"));
  const autos = methods.filter(({ name }) => name === "auto");
  assert.deepEqual(
    autos,
    PROBLEM_NAMES.map((problem) => ({ problem, name: "auto", kind: "enclosure" })),
  );
  assert(generators.includes("helmert"));
  assert.match(succeeds(folder, "verimat --help"), /lyapunov +AX \+ XAᴴ = C[^]*test-plugin/);
  assert.match(
    succeeds(folder, "verimat help qme"),
    /AX² \+ BX[^]*--start[^]*krawczyk[^]*slices=2/,
  );
  assert.equal(succeeds(folder, "verimat --version"), `${VERSION}\n`);
});
