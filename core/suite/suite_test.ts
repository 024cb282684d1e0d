/** Each check of the suite fails on a plugin that has its fault, and on no other. */
import assert from "node:assert/strict";
import { BallMatrix } from "../ball/matrix/ball_matrix.ts";
import { scale } from "../ball/matrix/linear.ts";
import { midpoint, toDouble, widen } from "../ball/matrix/sets.ts";
import { ballFromRatio } from "../ball/scalar/ratio.ts";
import { fromRows } from "../linalg/dense/matrix.ts";
import { squareOperand } from "../plugin/define/operands.ts";
import { approximate, failed, verified } from "../plugin/define/outcome.ts";
import {
  defineCases,
  defineGenerator,
  defineMethod,
  defineProblem,
} from "../plugin/define/types.ts";
import { Registry } from "../plugin/registry/registry.ts";
import { firstMiss } from "./exact.ts";
import { checkPlugin } from "./suite.ts";

const given = (rows) => ({ matrices: { A: BallMatrix.exact(fromRows(rows)) } });
const problem = defineProblem({
  name: "third",
  prepare: (given) => squareOperand(given, "A"),
  size: (a) => a.rows,
});
const cases = defineCases({
  problem,
  draw(random) {
    const k = 3 * random.integer(1, 99) + 1;
    return [{ name: "k", given: given([[k]]), solution: { re: [[[BigInt(k), 3n]]] } }];
  },
});
const third = (a) => toDouble(scale(a, ballFromRatio(1n, 3n)));

function failures(plugin, others = [cases]) {
  const verdicts = checkPlugin(plugin, { registry: new Registry(others), seeds: [1, 2, 3] });
  return verdicts.filter(({ faults }) => faults.length > 0).map(({ check }) => check);
}

const method = (run, kind = "enclosure") => defineMethod({ problem, name: "m", kind, run });
const proving = (value) => method((a) => verified(value(a), ["exists"]));

Deno.test("sound plugins pass", () => {
  assert.deepEqual(failures(proving(third)), []);
  assert.deepEqual(failures(method((a) => approximate(third(a).mid), "approximation")), []);
  assert.deepEqual(failures(cases), []);
});

Deno.test("radii that are too small are caught, even by one part in 2³⁰", () => {
  const shrunk = (a) =>
    BallMatrix.fromParts(third(a).mid, third(a).rad.map((r) => r * (1 - 2 ** -30)));
  assert(failures(proving(shrunk)).includes("containment"));
});

Deno.test("ignoring the input's radii is caught", () => {
  assert.deepEqual(failures(proving((a) => third(midpoint(a)))), ["containment, interval input"]);
});

Deno.test("the other faults of a method are caught", () => {
  assert.deepEqual(failures(proving((a) => widen(third(a), 1))), ["width"]);
  assert.deepEqual(failures(proving((a) => widen(third(a), Math.random() * 1e-9))), [
    "determinism",
  ]);
  assert.deepEqual(failures(method(() => failed("no"))), ["succeeds"]);
  assert.deepEqual(failures(proving(third), []), ["succeeds"]);
  assert.deepEqual(failures(method((a) => approximate(a.mid), "approximation")), ["accuracy"]);
  assert.deepEqual(failures(method((a) => approximate(a.mid))), ["no exception", "succeeds"]);
  assert(failures(proving(() => BallMatrix.zeros(1, 2))).includes("containment"));
  const overwriting = (a) => {
    const x = third(a);
    a.mid.re[0] = 0;
    return x;
  };
  assert(failures(proving(overwriting)).includes("input unchanged"));
});

Deno.test("the faults of a generator and of a problem are caught", () => {
  const generator = (generate) => defineGenerator({ name: "g", problems: ["third"], generate });
  assert.deepEqual(failures(generator((_, random) => given([[random.uniform()]]))), []);
  assert.deepEqual(failures(generator(() => given([[Math.random()]]))), ["determinism"]);
  assert.deepEqual(failures(generator(() => given([[1, 2]]))), ["no exception"]);
  assert.deepEqual(failures(problem, [problem]), ["has a method", "has cases"]);
});

Deno.test("containment is exact at the edge of a disc, and below the least double", () => {
  const known = { solution: { re: [[[3n, 1n]]], im: [[[-4n, 1n]]] } }, zero = fromRows([[0]]);
  const around = (radius) => BallMatrix.fromParts(zero, Float64Array.of(radius));
  assert.equal(firstMiss(around(5), known), -1);
  assert.equal(firstMiss(around(5 - 2 ** -50), known), 0);
  assert.equal(firstMiss(around(4.5), { ...known, slack: [1n, 2n] }), -1);
  const tiny = { solution: { re: [[[1n, 1n << 1080n]]] } };
  assert.equal(firstMiss(around(0), tiny), 0);
  assert.equal(firstMiss(around(Number.MIN_VALUE), tiny), -1);
});

Deno.test("failing on every interval input is a fault, and declining it is reported", () => {
  const run = (a) => a.isPoint() ? verified(third(a), ["exists"]) : failed("no");
  assert.deepEqual(failures(method(run)), ["succeeds, interval input"]);
  const declining = { ...method(run), applies: (a) => a.isPoint() || "A has radii" };
  const verdicts = checkPlugin(declining, { registry: new Registry([cases]), seeds: [1] });
  assert.deepEqual(failures(declining), []);
  assert.match(verdicts.find(({ skipped }) => skipped).skipped, /A has radii/);
});

Deno.test("a fault that only a large input shows is caught", () => {
  const drawLarge = (_, n) => {
    const rows = (x) => Array.from({ length: n }, () => Array(n).fill(x));
    return [{ name: "ones", given: given(rows(1)), solution: { re: rows([1n, 3n]) } }];
  };
  const above = (n) => proving((a) => a.rows > n ? midpoint(third(a)) : third(a));
  const all = [{ ...cases, drawLarge }], fault = ["containment, large input"];
  assert.deepEqual(failures(above(64), all), fault);
  assert.deepEqual(failures(above(200), all), []);
  assert.deepEqual(failures({ ...above(200), name: "auto" }, all), fault);
});
