import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { inFolder } from "../../../tests/formats/helpers.ts";
import { readMatrix } from "./given.ts";

Deno.test("a file past the limit is refused unread", () =>
  inFolder({ "huge.csv": "" }, async (folder) => {
    Deno.truncateSync(`${folder}/huge.csv`, 501e6);
    await assert.rejects(readMatrix(`${folder}/huge.csv`), /limit of 500 MB.*--max-megabytes/);
  }));

Deno.test("standard input is read to its end, across many chunks", async () => {
  const main = fileURLToPath(new URL("../../../cli/main.ts", import.meta.url));
  const args = ["run", "--allow-read", main, "linsolve", "-", "[6; 8]", "--json"];
  const child = new Deno.Command(Deno.execPath(), { args, stdin: "piped", stdout: "piped" })
    .spawn();
  await new Blob(["2 0\n", " ".repeat(3e5), "0 2\n"]).stream().pipeTo(child.stdin);
  const { mid } = JSON.parse(new TextDecoder().decode((await child.output()).stdout));
  assert.deepEqual(mid, [[3], [4]]);
});
