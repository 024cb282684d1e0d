import assert from "node:assert/strict";
import { VERSION } from "../core/version.ts";

const json = (name) => JSON.parse(Deno.readTextFileSync(new URL(`../${name}`, import.meta.url)));

Deno.test("package.json has the versions that deno.json has", () => {
  const { version, dependencies } = json("package.json"), deno = json("deno.json");
  assert.deepEqual([version, deno.version], [VERSION, VERSION]);
  const citation = Deno.readTextFileSync(new URL("../CITATION.cff", import.meta.url));
  assert(citation.includes(`\nversion: ${VERSION}\n`));
  for (const name in dependencies) {
    assert.equal(deno.imports[name], `npm:${name}@${dependencies[name]}`);
  }
});

Deno.test("the deno package is optional, or `deno task` would run it in place of itself", () => {
  const { dependencies, optionalDependencies } = json("package.json");
  assert.ok(!("deno" in dependencies) && "deno" in optionalDependencies);
});
