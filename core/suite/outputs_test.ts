/** The suite and the audit follow what a problem declares. */
import assert from "node:assert/strict";
import { BallMatrix } from "../ball/matrix/ball_matrix.ts";
import { audit } from "../experiment/results/audit.ts";
import { fromRows, zeros } from "../linalg/dense/matrix.ts";
import { approximate, verified } from "../plugin/define/outcome.ts";
import { param } from "../plugin/define/params.ts";
import { defineCases, defineMethod, defineProblem } from "../plugin/define/types.ts";
import { Registry } from "../plugin/registry/registry.ts";
import { checkPlugin } from "./suite.ts";

const exact = (rows) => ({ re: rows.map((row) => row.map((x) => [BigInt(x), 1n])) });
const balls = (rows, r = 0) => {
  const mid = rows.length ? fromRows(rows) : zeros(0, 2);
  return BallMatrix.fromParts(mid, mid.re.map(() => r));
};

/** The checks that fail on a method that always returns `outcome`. */
function failures(declared, known, outcome) {
  const problem = defineProblem({ name: "p", prepare: () => null, claims: {}, ...declared });
  const cases = defineCases({ problem, draw: () => [{ given: { matrices: {} }, ...known }] });
  const kind = outcome.status === "verified" ? "enclosure" : "approximation";
  const method = defineMethod({ problem, name: "auto", kind, run: () => outcome });
  return checkPlugin(method, { registry: new Registry([cases]), seeds: [1] })
    .filter(({ faults }) => faults.length > 0).map(({ check }) => check).join();
}

function accused({ outputs }, ...proofs) {
  const witnesses = proofs.map(({ claims, ...sets }, id) => (
    { ...sets, cell: { id, label: id }, row: { status: "verified", claims: claims.join(" ") } }
  ));
  return Object.keys(audit(witnesses, { outputs })).length;
}

Deno.test("further outputs and claims are checked, unless nothing is declared", () => {
  const declared = {
    outputs: [{ name: "X" }, { name: "gain" }, { name: "basis", unique: false, option: "basis" }],
    options: { basis: param.boolean(false, "") },
    claims: { stable: "", small: "" },
  };
  const claims = { stable: true, small: false };
  const known = { solution: exact([[1]]), extras: { gain: exact([[2]]) }, claims };
  const proof = (extras, claims = ["exists", "stable"]) =>
    verified(balls([[1]]), claims, { extras });
  const gain = balls([[2]]), wrong = { gain: balls([[42]]) };
  const judge = (outcome) => failures(declared, known, outcome);
  assert.equal(judge(proof({ gain })), "");
  assert.equal(judge(proof(wrong)), "containment");
  assert.equal(judge(proof({ gain }, ["stable", "small"])), "containment");
  assert.equal(judge(proof({ gain }, [])), "proves claims");
  assert.equal(judge(proof({ gain }, ["stable", "invented"])), "as declared");
  for (const extras of [{}, { gain, invented: gain }, { gain, basis: gain }]) {
    assert.equal(judge(proof(extras)), "as declared");
  }
  const asked = { ...known, given: { matrices: {}, options: { basis: true } } };
  assert.equal(failures(declared, asked, proof({ gain, basis: gain })), "");
  assert.equal(failures(declared, asked, proof({ gain })), "as declared");
  assert.equal(
    failures({ ...declared, refute: () => "no" }, known, proof({ gain })),
    "containment",
  );
  assert.equal(judge(approximate(fromRows([[1]]), { extras: { gain: gain.mid } })), "");
  assert.equal(
    judge(approximate(fromRows([[1]]), { extras: { gain: wrong.gain.mid } })),
    "accuracy",
  );
  const free = proof(wrong, ["invented"]);
  assert.equal(failures({ claims: undefined }, { solution: known.solution }, free), "");

  assert.equal(accused(declared, proof({ gain }), proof(wrong)), 2);
  assert.equal(accused(declared, proof({ basis: gain }), proof({ basis: wrong.gain })), 0);
  assert.equal(accused({}, proof({ gain }), proof(wrong)), 0);
});

Deno.test("a multiset may come in any order, but with its multiplicities", () => {
  const declared = { outputs: [{ name: "values", form: "multiset" }] };
  const proof = (row, details) => verified(balls([row]), [], details);
  const judge = (outcome) => failures(declared, { solution: exact([[1, 2, 2]]) }, outcome);
  assert.equal(judge(proof([2, 1, 2], { clusters: [1, 2, 1] })), "");
  assert.equal(judge(proof([2, 1, 2], { clusters: [1] })), "as declared");
  assert.equal(judge(proof([2, 1, 1])), "containment");
  assert.equal(judge(approximate(fromRows([[2, 2, 1]]))), "");
  assert.equal(accused(declared, proof([1, 2, 2]), proof([2, 2, 1])), 0);
  assert.equal(accused(declared, proof([1, 2, 2]), proof([2, 1, 1])), 2);
});

Deno.test("a list of rows may be partial or empty, but may not invent or hide a member", () => {
  const declared = { outputs: [{ name: "roots", form: "rows" }], claims: { complete: "" } };
  const [p, q] = [[1, 2], [3, 4]], all = (rows) => verified(balls(rows), ["complete"]);
  const some = (rows, undecided) => verified(balls(rows), [], { undecided });
  const judge = (outcome, members = [p, q]) =>
    failures(declared, { solution: exact(members) }, outcome);
  for (const right of [all([q, p]), some([q]), some([q], balls([[0, 0]], 2))]) {
    assert.equal(judge(right), "");
    assert.equal(accused(declared, right, all([p, q])), 0);
  }
  for (
    const wrong of [all([q]), all([]), all([p, p]), some([[1, 4]]), some([q], balls([[0, 0]], 1))]
  ) {
    assert.equal(judge(wrong), "containment");
    assert.equal(accused(declared, wrong, all([p, q])), 2);
  }
  assert.equal(judge(all([]), []), "");
  assert.equal(judge(all([p]), []), "containment");
  assert.equal(judge({ ...all([p, q]), undecided: balls([p]) }), "as declared");
});
