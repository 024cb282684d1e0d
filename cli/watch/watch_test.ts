import assert from "node:assert/strict";
import { Scratch, VERIMAT } from "../../tests/run_cli.ts";

const SLOW = `${import.meta.dirname}/testdata/slow.ts`;
const square = (n) => `%%MatrixMarket matrix coordinate real general\n${n} ${n} 1\n1 2 1\n`;

Deno.test("a problem that cannot fit is refused with the estimate", () => {
  using folder = new Scratch({ "a.mtx": square(1000) });
  const { code, out, err } = folder.shell("VERIMAT_MEMORY=20 verimat expm a.mtx");
  assert.deepEqual([code, out], [3, ""]);
  assert.match(err, /Cannot run expm: it needs about \d+ MB .* VERIMAT_MEMORY allows 20 MB/);
  assert.match(folder.shell("VERIMAT_MEMORY=2G verimat expm 1").err, /expected a whole number/);
});

Deno.test("memory that runs out during the work gives a message, and not the status 1", () => {
  using folder = new Scratch({ "a.mtx": square(600) });
  const run = (method) =>
    folder.shell(`VERIMAT_MEMORY=200 verimat expm a.mtx --plugin '${SLOW}' --method ${method}`);
  const [greedy, boundless] = ["greedy", "boundless"].map(run);
  assert.deepEqual([greedy.code, boundless.code], [137, 3]);
  assert.match(greedy.err, /expm ran out of memory: VERIMAT_MEMORY allows 200 MB/);
  assert.match(boundless.err, /^verimat: Ran out of memory: .*\n$/);
});

Deno.test("a terminal shows the stage, and a search that listens returns at Ctrl-C", {
  ignore: Deno.build.os !== "linux",
}, async () => {
  const words = [...VERIMAT, "expm", "[1]", "--plugin", SLOW, "--method", "patient"];
  const terminal = new Deno.Command("script", {
    args: ["-qec", `exec ${words.map((word) => `'${word}'`).join(" ")}`, "/dev/null"],
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  const keys = terminal.stdin.getWriter();
  let screen = "", pressed = false;
  for await (const text of terminal.stdout.pipeThrough(new TextDecoderStream())) {
    screen += text;
    if (pressed || !/expm, \d+ s: waiting/.test(screen)) continue;
    pressed = true;
    await keys.write(Uint8Array.of(3));
  }
  await keys.close();
  assert.equal((await terminal.status).code, 130, screen);
  assert.doesNotMatch(screen, /expm, [01] s/);
  assert.ok(screen.includes("\r\x1b[KVerified") && screen.includes("interrupted: true"), screen);
});
