/** Programs that speak the protocol themselves. */
import assert from "node:assert/strict";
import { toySpec, until, Workspace } from "./workspace.ts";

const unix = { ignore: Deno.build.os === "windows" };

function workspace(modes, options) {
  const deno = JSON.stringify(Deno.execPath());
  const entry = (mode) =>
    mode === "auto" || mode.startsWith("{")
      ? mode
      : `{ name: ${mode}, command: [${deno}, run, -A, program.js, ${mode}] }`;
  const space = new Workspace(toySpec(modes.map(entry).join(), options));
  Deno.copyFileSync(new URL("testdata/program.js", import.meta.url), space.path("program.js"));
  return space;
}

/** Whether the hanging program and its child are gone, or are zombies that nobody has reaped. */
function allEnded(space) {
  const args = ["-o", "stat=", "-p", space.read("pids").trim().replace(/\s/g, ",")];
  return !/^[^Z\n]/m.test(
    new TextDecoder().decode(new Deno.Command("ps", { args }).outputSync().stdout),
  );
}

Deno.test(
  "a program's fault costs one row, with its cause, and leaves no process",
  unix,
  async () => {
    const modes = [
      "hang",
      "crash",
      "short",
      "late",
      "{ name: absent, command: [no-such-program] }",
    ];
    using space = workspace(["auto", ...modes], { n: "[2, 3]", more: "timeout: 1" });
    await space.expect(0, "run", "spec.yaml");
    const rows = space.rows().filter(({ method }) => method !== "auto");
    const causes = [
      /^timeout no result after 1 s/,
      /^error the program died: exit status 3 \(last words\)/,
      /^error .*value.re does not hold 2×1 doubles/,
      /^error the reply has id 0, expected 1/,
      /^error cannot start: no-such-program: not found/,
    ];
    causes.forEach((cause, i) => assert.match(`${rows[i].status} ${rows[i].reason}`, cause));
    assert.deepEqual(rows.slice(5, 9).map(({ seconds }) => seconds), [7e-4, 7e-4, 7e-4, 7e-4]);
    assert.ok(allEnded(space));
  },
);

Deno.test("a program starts once, is audited, and is rerun when its file changes", async () => {
  using space = workspace(["auto", "liar"], { n: "[2, 3]", more: "repeats: 2" });
  await space.expect(1, "run", "spec.yaml");
  assert.deepEqual(space.rows().map(({ status }) => status), [
    "unsound",
    "unsound",
    "verified",
    "approximate",
  ]);
  assert.equal(space.calls().filter((call) => call === "liar 0").length, 1);
  await space.expect(1, "run", "spec.yaml");
  assert.deepEqual(space.calls(), []);
  assert.deepEqual(JSON.parse(space.read("out/spec/manifest.json")).programs, {
    liar: ["toy 1.0"],
  });
  space.write("program.js", space.read("program.js").replace("re: Array(rows).fill(99), ", ""));
  await space.expect(0, "run", "spec.yaml");
  assert.deepEqual(space.calls(), ["liar 0"]);
});

Deno.test("a program ends with a run that is killed", unix, async () => {
  using space = workspace(["hang"]);
  const { process, ended } = space.start(["run", "spec.yaml"]);
  await until(() => space.has("pids") && space.read("pids").endsWith("\n"));
  assert.ok(!allEnded(space));
  process.kill("SIGKILL");
  await ended;
  await until(() => allEnded(space));
});
