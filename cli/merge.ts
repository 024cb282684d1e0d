import { InputError } from "../core/errors.ts";
import { manifestOf } from "../core/experiment/results/manifest.ts";
import { gather, mergeInto, readPart, writeOrigin } from "../core/experiment/results/merge.ts";
import { lockFolder } from "../core/experiment/results/lock.ts";
import { Store } from "../core/experiment/results/store.ts";
import { checkReplaceable } from "../core/report/mod.ts";
import type { Command } from "./command.ts";
import { finish } from "./experiment/finish.ts";
import { warn } from "./output.ts";

const merge: Command = {
  summary: "join the folders of shards into the results of one run",
  usage: "DIR...",
  flags: [
    { name: "out", value: "DIR", summary: "where to write (required)" },
    { name: "force", summary: "replace the results of another problem there" },
  ],
  details: (): string =>
    "Missing or conflicting cells are named, with exit status 2, and nothing is written.\n" +
    "The exit status is 1 if two enclosures contradict each other.",
  async run(call): Promise<number> {
    const folder = call.text("out");
    if (!folder) throw new InputError("Cannot merge: name the folder to write with --out DIR");
    const parts = call.args.flatMap((name) => {
      const part = readPart(name);
      if (!part) warn(`${name} has no cache folder of \`verimat run\`, and so no cells`);
      return part ?? [];
    });
    if (parts.length === 0) throw new InputError("Cannot merge: no folder holds a run");
    const gathered = gather(parts), { plan } = parts[0];
    if (!call.has("force")) checkReplaceable(folder, plan.spec.problem);
    using _lock = await lockFolder(folder);
    const rows = mergeInto(new Store(folder), parts, gathered);
    const environment = { ...parts[0].environment, shard: undefined };
    writeOrigin(folder, { plan, environment });
    const merged = parts.map((part) => part.environment);
    const manifest = { ...manifestOf(plan, rows, environment), merged };
    return await finish(folder, { rows, manifest }, plan.spec);
  },
};
export default merge;
