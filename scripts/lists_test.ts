import assert from "node:assert/strict";
import { keywordOf } from "../cli/serve/bind.ts";
import * as verimat from "../mod.ts";
import { PROBLEM_NAMES } from "../plugins/names.ts";
import { sourceFiles } from "../tools/sources.ts";
import { identifier, staleLists } from "./lists.ts";

Deno.test("the written lists are up to date", () => {
  const stale = staleLists().map(([path]) => path);
  assert.equal(stale.length, 0, `run \`deno task lists\` for ${stale.join(", ")}`);
});

Deno.test("plugins/names.ts has each folder of plugins/ once", () => {
  const folders = sourceFiles(["plugins"]).flatMap((path) =>
    /^\w+\/([^/]+)\//.exec(path)?.[1] ?? []
  );
  assert.deepEqual(PROBLEM_NAMES.toSorted(), [...new Set(folders)].sort());
});

Deno.test("the MATLAB package has no function of a problem that is gone", () => {
  const files = [...Deno.readDirSync(new URL("../matlab/+verimat", import.meta.url))];
  assert.deepEqual(
    files.filter(({ isFile }) => isFile).map(({ name }) => name.slice(0, -2)).sort(),
    [...PROBLEM_NAMES.map(keywordOf), "check", "solve", "stop", "version"].sort(),
  );
});

Deno.test("each problem has its function in the library", () => {
  for (const name of PROBLEM_NAMES) {
    assert.equal(typeof verimat[identifier(name)], "function", name);
    assert.equal(verimat.problems[identifier(name)].name, name);
  }
});
