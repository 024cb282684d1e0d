import assert from "node:assert/strict";
import { InputError } from "../../errors.ts";
import { squareOperand } from "../../plugin/define/operands.ts";
import { param } from "../../plugin/define/params.ts";
import { defineGenerator, defineMethod, defineProblem } from "../../plugin/define/types.ts";
import { Registry } from "../../plugin/registry/registry.ts";
import { shardOf } from "../run/shard.ts";
import { planExperiment } from "./plan.ts";
import { readRecipe } from "./recipe.ts";
import { SpecFile } from "./spec.ts";
import { specJsonSchema } from "./spec_schema.ts";

const problem = defineProblem({
  name: "p",
  operands: [{ name: "A" }, { name: "start", flag: "start" }],
  options: { time: param.text("1", "") },
  prepare: (given) => squareOperand(given, "A"),
});
const params = { n: param.integer(2, "", { min: 1 }), k: param.number(1, "") };
const registry = new Registry([
  defineMethod({ problem, name: "m", kind: "enclosure", params: { k: params.k } }),
  defineMethod({ problem, name: "o", kind: "approximation" }),
  defineGenerator({ name: "g", problems: ["p"], params, accepts: ({ n }) => n !== 7 || "not 7" }),
]);

async function plan({ inputs = "{ generator: g }", methods = "m", more = "" }) {
  const text = `problem: p\ninputs: [${inputs}]\nmethods: [${methods}]\n${more}`;
  return await planExperiment(
    new SpecFile("s.yaml", text),
    { registry, codeOf: () => "" },
    () => {},
  );
}

const range = (count) => `[${Array.from({ length: count }, (_, i) => 10 + i)}]`;

Deno.test("lists are axes, and labels tell the variants apart", async () => {
  const { tasks } = await plan({
    inputs: "{ generator: g, n: [2, 3], time: [1, 2] }, { generator: g, n: 9, methods: [o] }",
    methods: "m, { name: m, k: [2, 3] }, { name: m, k: 4, label: four }, o",
  });
  assert.deepEqual(tasks.map(({ cells }) => cells.length), [5, 5, 5, 5, 1]);
  assert.deepEqual(tasks[0].cells.map(({ label }) => label), ["m", "m k=2", "m k=3", "four", "o"]);
  assert.equal(tasks[1].input.params, "n=2 k=1 time=2");
  assert.equal(tasks[0].input.seed, tasks[1].input.seed);
});

Deno.test("a seed follows from the spec's seed and the input alone", async () => {
  const seeds = async (inputs, more) =>
    (await plan({ inputs, more })).tasks.map(({ input }) => input.seed);
  const [three, four] = await seeds("{ generator: g, n: [3, 4] }");
  assert.deepEqual(await seeds("{ k: 1, n: [4, 3], generator: g, label: x }"), [four, three]);
  const draws = await seeds("{ generator: g, n: 3, draws: 3 }");
  assert.equal(draws[0], three);
  assert.equal(
    new Set([...draws, four, ...await seeds("{ generator: g, n: 3 }", "seed: 2")]).size,
    5,
  );
});

Deno.test("decimals keep their digits, through aliases and merges too", async () => {
  const long = "0.10000000000000000000001";
  const { tasks } = await plan({
    inputs: `&a { label: a, time: ${long}, matrices: { A: [[+.10]] } }, ` +
      "{ <<: *a, label: b, as_double: true }",
  });
  assert.deepEqual(tasks.map(({ input }) => input.source.options.time), [long, long]);
  const [typed, double] = await Promise.all(
    tasks.map(async ({ input }) => (await readRecipe(problem, input.source)).given.matrices.A),
  );
  assert.deepEqual([typed.mid.re[0], typed.isPoint(), double.isPoint()], [0.1, false, true]);
});

Deno.test("a wrong spec is refused with its place and the choices", async () => {
  const chart = (text) => ({ more: `charts: [${text}]` });
  const faults = [
    [{ more: "repeat: 3" }, /:4:1: unknown key "repeat".*repeats/],
    [{ more: "repeats: 0" }, /:4:1: repeats: .*>=1/],
    [{ more: "problem: q" }, /:4:1: Map keys must be unique/],
    [{ methods: "m, x" }, /:3:14: Unknown p method "x"; the choices are: m, o/],
    [{ methods: "{ nme: m }" }, /:3:11: name is missing/],
    [{ methods: "{ name: m, j: 1 }" }, /:3:22: m has no parameter "j"; its parameters: k/],
    [{ methods: "{ name: m, k: [] }" }, /:3:22: k: /],
    [{ methods: "m, { name: m, k: 1 }" }, /m k=1 is listed twice/],
    [{ methods: "m, { name: o, label: m }" }, /label "m" is taken/],
    [{ inputs: "{ generator: h }" }, /:2:12: Unknown p generator "h".*: g/],
    [{ inputs: "{ generator: g, n: [1, 0] }" }, /:2:33: Cannot set n/],
    [{ inputs: "{ generator: g, n: 7 }" }, /:2:10: g n=7 k=1: not 7/],
    [{ inputs: "{ generator: g, n: [3, 3] }" }, /listed twice/],
    [{ inputs: "{ generator: g, methods: [o] }" }, /"o" is not among the methods/],
    [{ inputs: "{ n: 3 }" }, /needs one of/],
    [{ inputs: "{ file: no-such.csv }" }, /:2:10: .*no-such.csv.*no such file/],
    [{ inputs: "{ label: x, matrices: { B: [[1]] } }" }, /no operand "B".*A, start/],
    [{ inputs: "{ label: x, matrices: { A: [[1, 2]] } }" }, /expected a square/],
    [{ inputs: "{ label: x, matrices: { A: [[.nan]] } }" }, /nan/],
    [{ inputs: "{ generator: g, draws: 1e12 }" }, /1000000000000 cells; the limit/],
    [
      { inputs: `{ generator: g, n: ${range(999)}, k: ${range(999)}, time: ${range(999)} }` },
      /limit/,
    ],
    [chart("{ y: digit }"), /:4:12: y cannot be "digit".*digits/],
    [chart("{ kind: pie }"), /line.*scatter/],
    [chart("{ kind: scatter, y: error }"), /scatter chart needs x/],
    [chart("{ kind: profile, y: digits }"), /y cannot be "digits"/],
    [chart("{ y: digits, where: { input: h } }"), /input cannot be "h".*: g/],
    [chart("{ y: digits, name: ../up }"), /name: expected at most/],
  ];
  for (const [spec, message] of faults) {
    await assert.rejects(plan(spec), (error) => {
      assert.ok(error instanceof InputError, error.stack);
      assert.match(error.message, /^s\.yaml:\d+:\d+: /);
      assert.match(error.message, message);
      return true;
    });
  }
});

Deno.test("shards divide the cells evenly, whatever the spec's order", async () => {
  const ids = async (n, index, count) => {
    const { tasks } = await plan({ inputs: `{ generator: g, n: ${n} }`, methods: "m, o" });
    return shardOf(tasks, { index, count }).flatMap(({ cells }) => cells.map(({ id }) => id))
      .sort();
  };
  for (const count of [1, 3, 6, 7]) {
    const shards = [];
    for (let index = 1; index <= count; index++) shards.push(await ids("[2, 3, 4]", index, count));
    assert.deepEqual(shards.flat().sort(), await ids("[2, 3, 4]", 1, 1));
    assert.equal(shards[0].length, Math.ceil(6 / count));
    assert.deepEqual(shards[0], await ids("[4, 2, 3]", 1, count));
  }
});

Deno.test("docs/spec.schema.json is what `verimat run --schema` prints", () => {
  const published = Deno.readTextFileSync(
    new URL("../../../docs/spec.schema.json", import.meta.url),
  );
  assert.deepEqual(JSON.parse(published), JSON.parse(specJsonSchema()));
});
