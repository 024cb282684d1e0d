import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../tools/pages.ts";
import { catalog } from "./catalog.ts";
import { mutate, nameOf } from "./mutant.ts";

const mutants = await catalog();

Deno.test("each snippet of the catalog occurs exactly once, and its tests exist", () => {
  const faults = mutants.flatMap((mutant) => {
    try {
      const source = readFileSync(join(ROOT, mutant.file), "utf8");
      assert.ok(mutate(source, mutant) !== source, `${nameOf(mutant)} changes nothing`);
      return mutant.tests.filter((test) => !existsSync(join(ROOT, test)));
    } catch (error) {
      return [error.message];
    }
  });
  assert.equal(faults.length, 0, `update the mutants.ts beside these files:\n${faults.join("\n")}`);
});

Deno.test("no two mutants have one name", () => {
  const names = mutants.map(nameOf);
  assert.deepEqual(names.filter((name, i) => names.indexOf(name) !== i), []);
});
