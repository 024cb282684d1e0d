import assert from "node:assert/strict";
import { toySpec, untimed, Workspace } from "../tests/experiment/workspace.ts";

Deno.test("run scores, times in rounds, and writes every file", async () => {
  using space = new Workspace(
    toySpec("{ name: wide, max_n: 2 }, auto, rough", {
      n: "[2, 4]",
      more: "repeats: 2\ncharts: [{ y: digits }, { kind: history }]",
    }),
  );
  await space.expect(0, "run", "spec.yaml");
  const round = ["wide 2", "auto 2", "rough 2"];
  assert.deepEqual(space.calls(), [...round, ...round, "auto 4", "rough 4", "auto 4", "rough 4"]);
  const [wide, auto, rough, skipped] = space.rows();
  assert.deepEqual([wide.params, wide.normwise_digits, wide.repeats], ["radius=0.001", 3, 2]);
  assert.deepEqual([auto.max_radius, auto.condition, auto.condition_parts], [1e-12, 20, "A=2"]);
  assert.deepEqual([rough.error, rough.error_uncertainty, rough.residual], [1e-5, 1e-12, 1e-5]);
  assert.deepEqual([rough.iterations, rough.digits], [2, undefined]);
  assert.deepEqual([skipped.status, skipped.n, skipped.seconds], ["skipped", 4, undefined]);
  const manifest = JSON.parse(space.read("out/spec/manifest.json"));
  assert.deepEqual([manifest.spec, manifest.contended], [space.read("spec.yaml"), false]);
  assert.deepEqual(manifest.charts, ["digits-vs-n", "history"]);
  for (const name of ["results.csv", "manifest.json", "report.html", "history.svg"]) {
    assert.ok(!space.read(`out/spec/${name}`).includes(space.folder.slice(-12)), name);
  }

  const drawn = space.read("out/spec/history.svg");
  Deno.removeSync(space.path("out/spec/cache"), { recursive: true });
  Deno.removeSync(space.path("out/spec/history.svg"));
  await space.expect(0, "chart", "out/spec");
  assert.equal(space.read("out/spec/history.svg"), drawn);
  space.write("other.yaml", toySpec("auto", { more: "charts: [{ y: error }]" }));
  await space.expect(0, "chart", "out/spec", "--spec", "other.yaml");
  assert.ok(space.has("out/spec/error-vs-n.png") && !space.has("out/spec/history.png"));
  assert.deepEqual(space.calls(), []);
});

Deno.test("whatever a method does costs its own row only", async () => {
  const faulty = "thrower, vandal, crasher, sleeper, quitter, picky, chatty, auto";
  using space = new Workspace(toySpec(faulty, { n: "[2, 13]", more: "timeout: 2" }));
  const { err } = await space.expect(0, "run", "spec.yaml");
  const rows = space.rows();
  assert.deepEqual(
    rows.slice(0, 8).map(({ status }) => status),
    ["error", "error", "error", "timeout", "failed", "skipped", "verified", "verified"],
  );
  assert.match(rows[1].reason, /changed its input/);
  assert.match(rows[2].reason, /SIGKILL/);
  assert.match(rows[4].reason, /^=gave up/);
  assert.match(space.read("out/spec/results.csv"), /,'=gave up/);
  assert.deepEqual(rows.slice(8).map(({ reason }) => reason), Array(8).fill("no input: unlucky"));
  assert.match(err, /hello from a plugin/);
  space.calls();
  await space.expect(0, "run", "spec.yaml");
  assert.deepEqual(space.calls(), ["crasher 2"]);
});

Deno.test("a method that takes too much memory is ended", async () => {
  using space = new Workspace(toySpec("glutton, auto", { more: "memory_mb: 700\ntimeout: 90" }));
  await space.expect(0, "run", "spec.yaml");
  assert.match(space.rows()[0].reason, /out of memory/);
  assert.equal(space.rows()[1].status, "verified");
});

Deno.test("a row is reused until its parameters, input or code change", async () => {
  const spec = (methods) =>
    `problem: copy\nplugins: [./toy.ts]\ninputs: [{ file: a.csv }]\nmethods: [${methods}]`;
  using space = new Workspace(spec("rough"));
  space.write("a.csv", "1\n0.5\n");
  const callsOf = async (status, ...flags) => {
    await space.expect(status, "run", "spec.yaml", ...flags);
    return space.calls().map((call) => call.split(" ")[0]).join(" ");
  };
  // With no enclosure in the spec, auto is the reference. A quick first run only warms up.
  assert.equal(await callsOf(0), "rough auto rough");
  assert.equal(space.rows()[0].error, 1e-5);
  space.write("shift.ts", "export const SHIFT = 0.25;");
  assert.equal(await callsOf(0), "rough auto rough");
  assert.equal(space.rows()[0].error, 0.25);
  space.write("spec.yaml", spec("auto, { name: wide, radius: 0.5 }"));
  assert.equal(await callsOf(0), "auto wide auto wide");
  space.write("spec.yaml", spec("liar, { name: wide, radius: 0.25 }, auto"));
  assert.equal(await callsOf(1), "liar wide liar wide");
  assert.deepEqual(space.rows().map(({ status }) => status), ["unsound", "verified", "unsound"]);
  space.write("spec.yaml", spec("auto"));
  assert.equal(await callsOf(0), "");
  assert.equal(await callsOf(0, "--force"), "auto auto");
  space.write("a.csv", "1\n0.75\n");
  assert.equal(await callsOf(0), "auto auto");
});

Deno.test("--jobs gives the same rows, marked as contended", async () => {
  using space = new Workspace(toySpec("auto, rough, wide"));
  await space.expect(0, "run", "spec.yaml");
  await space.expect(0, "run", "spec.yaml", "--jobs", "2", "--out", "two");
  assert.equal(new Set(space.read("calls").match(/\d+$/gm)).size, 3);
  assert.deepEqual(untimed(space.rows("two")), untimed(space.rows()));
  assert.deepEqual(space.rows("two").map(({ jobs }) => jobs), [2, 2, 2]);
  assert.equal(JSON.parse(space.read("two/manifest.json")).contended, true);
});

Deno.test("a dry run, a wrong spec and a foreign folder write nothing", async () => {
  using space = new Workspace(toySpec("auto, { name: wide, radius: [1, 2] }"));
  const { out } = await space.expect(0, "run", "spec.yaml", "--dry-run");
  assert.match(out, /^wide radius=2 on column n=2 seed=\d+\n3 cells/m);
  space.write("results.csv", "mine");
  assert.match((await space.expect(2, "run", "spec.yaml", "--out", ".")).err, /something else/);
  space.write("spec.yaml", toySpec("auot"));
  assert.match((await space.expect(2, "run", "spec.yaml")).err, /spec.yaml:5:11: .*auto, wide/);
  assert.ok(!space.has("out") && !space.has("calls") && space.read("results.csv") === "mine");
});
