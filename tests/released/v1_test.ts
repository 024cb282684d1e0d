/** What the first release (commit 6a0491a) wrote still opens and runs. Never regenerate the data. */
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Scratch } from "../run_cli.ts";

function withRelease(name, test) {
  Deno.test(`version 1: ${name}`, () => {
    using folder = new Scratch();
    cpSync(fileURLToPath(new URL("testdata/v1", import.meta.url)), folder.path, {
      recursive: true,
    });
    test((command) => {
      const { code, out, err } = folder.shell(command);
      assert.equal(code, 0, `${command}\n${err}`);
      return out;
    });
  });
}

withRelease("a results folder is read, drawn, and compared with a new run of its spec", (run) => {
  assert.match(run("verimat table results"), /random-care +\| +3/);
  run("verimat chart results && test -s results/report.html");
  run("verimat run study.yaml --out again");
  const columns = (folder) => run(`head -n 1 ${folder}/results.csv`).trim().split(",");
  assert.deepEqual(columns("again").slice(0, columns("results").length), columns("results"));
  // Times may differ, so only the exit status 2 of a folder that cannot be read is a fault.
  run("verimat compare results again || test $? = 1");
});

withRelease("saved enclosures open with their radii", (run) => {
  for (
    const file of ["json", "mat", "npz", "csv", "mtx", "npy", "txt"].map((x) => `rotation.${x}`)
  ) {
    const { mid, rad } = JSON.parse(run(`verimat linsolve '[1 0; 0 1]' ${file} --json`));
    assert(Math.abs(mid[0][1] - Math.sin(1)) <= 2e-16, file);
    assert(rad[0][0] >= 4.7e-17 && rad[0][0] < 1e-15, file);
  }
  const { mid } = JSON.parse(run("verimat linsolve '[1 0; 0 1]' complex.json --json"));
  assert(Math.abs(mid.im[0][1] - Math.sin(1)) <= 2e-16);
});

withRelease("every field of a printed result is still printed", (run) => {
  const old = JSON.parse(run("cat care_stdout.json"));
  const now = JSON.parse(run("verimat care '[0 1; 0 0]' '[1 0; 0 1]' --b '[0; 1]' --json"));
  assert.deepEqual(Object.keys(old).filter((key) => !(key in now)), []);
  assert.deepEqual(old.claims.filter((claim) => !now.claims.includes(claim)), []);
  assert.deepEqual(now.extras.gain.mid, old.extras.gain.mid);
});

for (const name of ["mine", "family", "inv"]) {
  withRelease(`the plugin ${name}.ts of verimat new passes its tests and runs its spec`, (run) => {
    run(`verimat test-plugin ${name}.ts --draws 1`);
    assert.match(run(`verimat run ${name}.yaml --out out/${name} 2>&1`), /\(\d+ verified/);
  });
}
