/** Users' plugins on the unstable entry points, through the real command line. */
import assert from "node:assert/strict";
import { entryFolders } from "../tools/entries.ts";
import { Scratch } from "./run_cli.ts";

const PRONIC = Deno.readTextFileSync(new URL("testdata/pronic.ts", import.meta.url));

Deno.test("a user's equation is proved by the equation engine, and every entry point loads", () => {
  const imports = entryFolders().map((folder) => `import "verimat/unstable/${folder}";\n`);
  using folder = new Scratch({ "mine.ts": imports.join("") + PRONIC });
  const { code, out, err } = folder.shell("verimat pronic '[2 4; 0 6]' --plugin mine.ts --json");
  assert.equal(code, 0, err + out);
  const { status, mid, rad } = JSON.parse(out), root = [1, 1, 0, 2];
  assert.equal(status, "verified");
  rad.flat().forEach((r, k) => assert(Math.abs(mid.flat()[k] - root[k]) <= r && r < 1e-14));
});

Deno.test("an entry point that does not exist is named", () => {
  using folder = new Scratch({ "mine.ts": 'import "verimat/unstable/engines/nope";' });
  const { code, err } = folder.shell("verimat list --plugin mine.ts");
  assert.equal(code, 2);
  assert.match(err, /no entry point "verimat\/unstable\/engines\/nope"/);
});
