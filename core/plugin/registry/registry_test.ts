import assert from "node:assert/strict";
import { defineCases, defineGenerator, defineMethod, defineProblem } from "../define/types.ts";
import { Registry } from "./registry.ts";

const family = (name, problems = [name]) => {
  const problem = defineProblem({ name });
  const generator = defineGenerator({ name: `${name}-random`, problems });
  return [problem, defineMethod({ problem, name: "auto" }), defineCases({ problem }), generator];
};

Deno.test("a user's problem hides the built-in one with all that belongs to it", () => {
  const [inv] = family("inv"), own = family("inv");
  const lu = defineMethod({ problem: inv, name: "lu" });
  const registry = new Registry([
    lu,
    defineCases({ problem: inv }),
    ...family("det", ["det", "inv"]),
  ]);
  assert.equal(own.flatMap((plugin) => registry.addOwn(plugin)).length, 1);
  assert.equal(registry.problem("inv"), own[0]);
  assert.deepEqual(registry.methods("inv").map(({ name }) => name), ["auto"]);
  assert(registry.cases("inv").every((cases) => cases === own[2]));
  assert.deepEqual(registry.generators("inv"), [own[3]]);
  assert.deepEqual(registry.generator("det-random", "det").problems, ["det"]);
});

Deno.test("a user's method or generator wins over a built-in one, but not over another user's", () => {
  const builtIn = family("inv"), [problem] = builtIn, registry = new Registry(builtIn);
  const method = defineMethod({ problem, name: "auto" }), [, , , generator] = family("inv");
  assert.match(registry.addOwn(method)[0], /method "auto" hides/);
  assert.match(registry.addOwn(generator)[0], /generator "inv-random" hides/);
  assert.deepEqual([registry.addOwn(method), registry.addOwn(problem)], [[], []]);
  assert.equal(registry.method("inv", "auto"), method);
  assert.equal(registry.generator("inv-random"), generator);
  for (const rival of [{ ...method }, { ...generator }, { ...problem }]) {
    assert.throws(() => registry.addOwn(rival), /the name is taken/);
  }
});
