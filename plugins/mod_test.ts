/** The generic suite on every built-in plugin. */
import assert from "node:assert/strict";
import { Registry } from "../core/plugin/registry/registry.ts";
import { checkPlugins } from "../core/plugin/registry/validate.ts";
import { checkPlugin } from "../core/suite/mod.ts";
import { runs } from "../tests/oracle/runs.ts";
import plugins from "./mod.ts";
import { PROBLEM_NAMES } from "./names.ts";

const registry = new Registry(plugins);
const seeds = Array.from({ length: runs(2) }, (_, i) => i + 1);

Deno.test("the built-in plugins are as well formed as a user's must be", () => {
  assert.deepEqual(checkPlugins(plugins), plugins);
});

Deno.test("a command that loads one problem alone gets the registered one", async () => {
  assert.deepEqual(registry.problems().map(({ name }) => name), PROBLEM_NAMES);
  for (const name of PROBLEM_NAMES) {
    assert.equal((await import(`./${name}/problem.ts`)).default, registry.problem(name));
    assert.equal((await import(`./${name}/auto.ts`)).default, registry.method(name, "auto"));
  }
});

for (const plugin of plugins) {
  const name = [plugin.type, plugin.problem?.name, plugin.name].filter(Boolean).join(" ");
  Deno.test(`generic suite: ${name}`, () => {
    const verdicts = checkPlugin(plugin, { registry, seeds, sharpness: true });
    assert(verdicts.length > 0);
    assert.deepEqual(
      verdicts.flatMap(({ check, faults }) => faults.map((f) => `${check}: ${f}`)),
      [],
    );
  });
}
