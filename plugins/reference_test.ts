/** Which solution `verimat check` compares an answer with, on the problems that have several. */
import assert from "node:assert/strict";
import { InputError } from "../core/errors.ts";
import { Registry } from "../core/plugin/registry/registry.ts";
import { fromPlain } from "../core/plugin/run/plain.ts";
import { findReference } from "../core/plugin/run/reference.ts";
import plugins from "./mod.ts";

const registry = new Registry(plugins);

function reference(problem, { object, ...rows }, { answer, near = true, method = "auto" }) {
  const entries = Object.entries(rows).map(([name, x]) => [name, fromPlain(name, x)]);
  return findReference(registry.method(problem, method), {
    matrices: Object.fromEntries(entries),
    object,
  }, { answer: fromPlain("answer", answer), near });
}

const found = ({ solution, outcome }) => [solution, ...outcome.value.mid.re];
const QUADRATIC = { A: [[1]], B: [[-3]], C: [[2]] };

Deno.test("where any solution will do, it is the one near the answer", () => {
  assert.deepEqual(found(reference("qme", QUADRATIC, { answer: [[2.01]] })), ["near", 2]);
  const minimal = reference("qme", QUADRATIC, { answer: [[2.01]], near: false });
  assert.deepEqual(found(minimal), ["method", 1]);
});

Deno.test("an exact solution of the wrong kind is a wrong answer", () => {
  const root = reference("sqrtm", { A: [[4]] }, { answer: [[-2]] });
  assert.deepEqual(found(root), ["method", 2]);
  assert(root.errors.absolute.lower > 3.9);
  const riccati = reference("care", { A: [[0]], G: [[1]], Q: [[1]] }, { answer: [[-1]] });
  assert.deepEqual(found(riccati), ["method", 1]);
  assert.equal(
    reference("sqrtm", { A: [[-1]] }, { answer: { re: [[0]], im: [[1]] } }).errors,
    undefined,
  );
});

Deno.test("a root may be given as a column, for a system without a start", () => {
  const object = { variables: ["x", "y"], equations: ["x^2 - 4", "y - 3"] };
  const root = reference("nonlinear", { object }, { answer: [[-2.001], [3]] });
  assert.deepEqual(found(root), ["near", -2, 3]);
});

Deno.test("a wrong shape, or a method that proves nothing, is refused", () => {
  const refused = (message) => (error) =>
    error instanceof InputError && message.test(error.message);
  const answer = [[1, 0], [0, 1]];
  assert.throws(() => reference("qme", QUADRATIC, { answer }), refused(/The answer is 2×2/));
  assert.throws(() => reference("expm", { A: [[1]] }, { answer }), refused(/The answer is 2×2/));
  assert.throws(
    () => reference("qme", QUADRATIC, { answer, method: "newton" }),
    refused(/proves nothing/),
  );
});

Deno.test("an answer is proved wrong only if no other solution can be nearer", () => {
  assert.equal(reference("qme", QUADRATIC, { answer: [[2.01]] }).nearest, true);
  assert.equal(reference("qme", QUADRATIC, { answer: [[2]], near: false }).nearest, false);
  assert.equal(reference("sqrtm", { A: [[4]] }, { answer: [[-2]] }).nearest, true);
});
