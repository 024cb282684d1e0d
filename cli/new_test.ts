/** A user's own plugins, from a folder outside the checkout. */
import assert from "node:assert/strict";
import { Scratch } from "../tests/run_cli.ts";

Deno.test("the three new plugins pass the suite, and a new problem has its command", () => {
  // The user's own meaning of "verimat" must not win over the running copy.
  using folder = new Scratch({ "deno.json": '{ "imports": { "verimat": "./other.ts" } }' });
  const made = folder.shell(
    "verimat new method mine && verimat new generator band && verimat new problem inv && " +
      "verimat test-plugin mine.ts band.ts inv.ts --draws 1",
  );
  assert.equal(made.code, 0, made.out + made.err);
  assert.match(made.out, /method mine of expm[^]*ok +containment[^]*All \d+ checks passed/);
  const result = JSON.parse(folder.shell("verimat inv '[2 0; 0 4]' --plugin inv.ts --json").out);
  assert.deepEqual([result.status, result.mid], ["verified", [[0.5, 0], [0, 0.25]]]);

  const study = folder.shell("verimat run mine.yaml --out out");
  assert.equal(study.code, 0, study.err);
  assert.match(folder.read("out/results.csv"), /,mine,.*,verified,/);

  const unsound = folder.read("mine.ts").replace(
    "widen(x, remainder)",
    "widen(x, remainder / 1e3)",
  );
  folder.write("mine.ts", unsound);
  const caught = folder.shell("verimat test-plugin mine.ts --draws 1");
  assert.equal(caught.code, 1);
  assert.match(caught.out, /FAIL +containment .*UNSOUND/);

  const again = folder.shell("verimat new method mine");
  assert.deepEqual([again.code, folder.read("mine.ts")], [2, unsound]);
});

Deno.test("a broken plugin is named in one line", () => {
  using folder = new Scratch({
    "empty.ts": "export const x = 1;",
    "throws.ts": `import { defineMethod, problems } from "verimat";
      export default defineMethod({ problem: problems.expm, name: "bad", kind: "enclosure",
        summary: "", run() { throw new Error("boom"); } });`,
  });
  const empty = folder.shell("verimat list --plugin empty.ts");
  assert.deepEqual([empty.code, empty.err], [
    2,
    "verimat: Cannot load plugin empty.ts: it has no default export\n",
  ]);
  const thrown = folder.shell("verimat expm '[1]' --plugin throws.ts --method bad");
  assert.equal(thrown.code, 1);
  assert.match(thrown.err, /^verimat: Error: boom \(.*throws\.ts:3\)\n$/);
});

Deno.test("a plugin may be an installed package that exports only for import", () => {
  using folder = new Scratch();
  Deno.mkdirSync(`${folder.path}/node_modules/ones`, { recursive: true });
  const manifest = { name: "ones", type: "module", exports: { ".": { import: "./main.js" } } };
  folder.write("node_modules/ones/package.json", JSON.stringify(manifest));
  folder.write(
    "node_modules/ones/main.js",
    `import { BallMatrix, defineGenerator } from "verimat";
    export default defineGenerator({ name: "one", problems: ["expm"], summary: "",
      generate: () => ({ matrices: { A: BallMatrix.identity(1) } }) });`,
  );
  assert.equal(folder.shell("verimat generate one --plugin ones").out, '{"A":[[1]]}\n');
});

Deno.test("a new method of another problem runs as written", () => {
  using folder = new Scratch();
  const made = folder.shell(
    "verimat new method mine --problem linsolve && verimat run mine.yaml --out out",
  );
  assert.equal(made.code, 0, made.err);
  assert.match(folder.read("out/results.csv"), /,mine,approximate,/);
});
