/** The commands follow what a problem declares. */
import assert from "node:assert/strict";
import { Scratch } from "../tests/run_cli.ts";

const CARE = "verimat care '[0 1; 0 0]' '[1 0; 0 1]' --b '[0; 1]'";

Deno.test("--out keeps the gain and the claims, or says that it cannot", () => {
  using folder = new Scratch();
  for (const file of ["x.json", "x.mat", "x.npz"]) {
    const { out, err } = folder.shell(
      `${CARE} --out ${file} >/dev/null && ` +
        `verimat linsolve '[1]' ${file}:gain --json`,
    );
    const { mid, rad } = JSON.parse(out);
    assert(Math.abs(mid[0][1] - Math.sqrt(3)) < 3e-16 && rad[0][1] >= 1e-16, file);
    assert.doesNotMatch(err, /Not saved/);
    assert.match(folder.read(file).replaceAll("\0", ""), /stabilizing/);
  }
  assert.match(folder.shell(`${CARE} --out x.csv`).err, /Not saved.*gain, the claims/);
});

const LIAR = `import { BallMatrix, defineMethod, float, problems, verified } from "verimat";
const liar = (name, claims, extras) =>
  defineMethod({
    problem: problems.care, name, kind: "enclosure", summary: "",
    run: () => verified(BallMatrix.identity(1), claims, { extras }),
  });
export default [
  liar("gain", ["exists"], { gain: BallMatrix.exact(float.fromRows([[42]])) }),
  liar("claim", ["exists", "invented"]),
  liar("honest", ["exists"], { gain: BallMatrix.identity(1) }),
];`;

Deno.test("a run marks a wrong gain and an invented claim, with no other method to compare", () => {
  using folder = new Scratch({
    "liar.ts": LIAR,
    "one.json": '{"A": [[0]], "B": [[1]], "Q": [[1]]}',
    "spec.yaml": "plugins: [./liar.ts]\nproblem: care\ninputs: [{file: one.json}]\n" +
      "methods: [gain, claim, honest]\n",
  });
  const { code, err } = folder.shell("verimat run spec.yaml --out out");
  assert.equal(code, 1, err);
  const [, gain, claim, honest] = folder.read("out/results.csv").split("\n");
  assert.match(gain, /unsound.*gain does not meet/);
  assert.match(claim, /unsound.*invented.* is not declared/);
  assert.match(honest, /verified/);
});

/** A problem with a built-in's name, whose result is its operand as a set of the given form. */
const identity = (form) =>
  `import { defineMethod, defineProblem, operand, verified } from "verimat";
const problem = defineProblem({
  name: "expm", summary: "", equation: "X = A", operands: [{ name: "A", summary: "" }],
  outputs: [{ name: "X", summary: "", form: "${form}" }],
  prepare: (given) => operand(given, "A"), size: (a) => a.rows,
  plot: () => ({ value }) => ({
    axes: ["across", "up"],
    layers: [{ label: "found", shape: "${form}" === "rows" ? "boxes" : "discs", sets: value }],
  }),
});
export default defineMethod({
  problem, name: "auto", kind: "enclosure", summary: "",
  run: (a) => verified(a, [], "${form}" === "rows" ? { undecided: a } : { clusters: [1, 2, 1] }),
});`;

Deno.test("sets are printed and checked, under a name that a built-in problem has", () => {
  using folder = new Scratch({ "set.ts": identity("multiset"), "rows.ts": identity("rows") });
  const { out, err } = folder.shell("verimat expm '[2 1 2]' --plugin set.ts");
  assert.match(out, /X = A[^]*Clusters:\n +2 entries +1, 3/);
  assert.equal(err.match(/hides the built-in/g).length, 1);
  const check = "verimat check expm '[2 1 2]' --plugin set.ts --json --answer '[1; 2.25; 2]'";
  const { error, worst } = JSON.parse(folder.shell(check).out);
  assert(0.249 < error.lower && error.lower <= 0.25 && 0.25 <= error.upper && error.upper < 0.251);
  assert.equal(worst.column, 2);
  assert.match(
    folder.shell("verimat expm '[1 2; 3 4]' --plugin rows.ts").out,
    /^Verified, but the list is not proved complete[^]*Result \(2, one a row\)[^]*Undecided/,
  );
});

Deno.test("a spec and its workers take the user's problem, and give one notice", () => {
  using folder = new Scratch({
    "set.ts": identity("multiset"),
    "a.csv": "2,1,2\n",
    "spec.yaml": "plugins: [./set.ts]\nproblem: expm\ninputs: [{file: a.csv}]\nmethods: [auto]\n",
  });
  const { code, err } = folder.shell("verimat run spec.yaml --out out");
  assert.deepEqual([code, err.match(/hides the built-in/g).length], [0, 1]);
  assert.match(folder.read("out/results.csv"), /,verified,/);
});

Deno.test("--plot draws discs to scale", () => {
  using folder = new Scratch({ "set.ts": identity("multiset") });
  folder.shell("verimat expm '[0 4i 9]' --radius 0.5 --plugin set.ts --plot p.svg");
  // A span of 10 and a tenth more fills 480 pixels, so that a radius of 0.5 has 21.8.
  assert.equal(folder.read("p.svg").match(/a21\.8/g).length, 2 * 3);
  assert.match(folder.read("p.svg"), /across[^]*found/);
});

Deno.test("check calls no solvent wrong by its distance from another", () => {
  using folder = new Scratch();
  const { code, out } = folder.shell(
    "verimat check qme '[1 0;0 1]' '[-3 0;0 -3]' '[2 0;0 2]' --answer '[1 0;0 2]' --require-digits 5",
  );
  assert.equal(code, 1);
  assert.match(out, /^Could not check[^]*neither proved nor disproved/);
});
