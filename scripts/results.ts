/**
 * Reruns the studies whose names contain one of the arguments, or all, into results/, and rewrites
 * the tables and figures of the docs. `--tables` only does the latter.
 */
import { join } from "node:path";
import { ROOT, spliceTables } from "../tools/pages.ts";
import { drawFrommerHashemi } from "./figures/frommer_hashemi.ts";
import frommerHashemi from "./tables/frommer_hashemi.ts";
import hashemiDehghan from "./tables/hashemi_dehghan.ts";
import houZhang from "./tables/hou_zhang.ts";
import mahmood from "./tables/mahmood.ts";

const studies = [...Deno.readDirSync(join(ROOT, "results"))].filter(({ isDirectory }) =>
  isDirectory
).map(({ name }) => name).sort()
  .filter((name) => Deno.args.length === 0 || Deno.args.some((part) => name.includes(part)));
for (const name of studies) {
  const { code } = await new Deno.Command(Deno.execPath(), {
    args: [
      "run",
      "-A",
      "cli/main.ts",
      "run",
      `experiments/${name}.yaml`,
      "--out",
      `results/${name}`,
    ],
    cwd: ROOT,
  }).spawn().status;
  if (code !== 0) Deno.exit(code);
}
Deno.chdir(ROOT);
await spliceTables({ ...frommerHashemi(), ...hashemiDehghan(), ...houZhang(), ...mahmood() });
drawFrommerHashemi("docs/papers");
