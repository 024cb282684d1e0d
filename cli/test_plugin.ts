/** `verimat test-plugin`: the generic suite on a user's plugins. */
import { param } from "../core/plugin/define/params.ts";
import { checkPlugin, LARGE_ORDERS, type Verdict } from "../core/suite/mod.ts";
import type { Command } from "./command.ts";
import { importModule } from "./lazy.ts";
import { loadPlugins } from "./load_plugins.ts";
import { columns, print } from "./output.ts";
import { loadRegistry } from "./registry.ts";

const DRAWS = param.integer(5, "how often the cases are drawn, with seeds 1, 2, ...", {
  min: 1,
  max: 10000,
});

const LARGEST = param.integer(LARGE_ORDERS.at(-1)!, "leave out the large cases above this order", {
  min: 0,
});

/** A function in another language, or a spec. */
const PROGRAM_FILE = /\.(py|m)(:\w+)?$|\.(ya?ml|json)$/;

function row({ check, trials, faults, skipped }: Verdict): string[] {
  if (skipped) return ["skip", check, skipped];
  if (faults.length === 0) return ["ok", check, `${trials} of ${trials}`];
  return ["FAIL", check, `${trials - faults.length} of ${trials}; ${faults[0]}`];
}

const testPlugin: Command = {
  summary: "run the generic suite on a plugin, a Python or Octave function, or a spec's programs",
  usage: "FILE...",
  flags: [{ name: "draws", value: "N", summary: `${DRAWS.summary} (default: ${DRAWS.default})` }, {
    name: "largest",
    value: "N",
    summary: LARGEST.summary,
  }, {
    name: "problem",
    value: "NAME",
    summary: "of FILE.py or FILE.m (default: that of FILE.yaml)",
  }],
  details: (): string =>
    "Exit status 1 if a check fails. A pass is evidence, not a proof that a method's bounds hold.",
  async run(call): Promise<number> {
    const seeds = Array.from({ length: call.checked("draws", DRAWS) }, (_, i) => i + 1);
    const programs = call.args.filter((file) => PROGRAM_FILE.test(file));
    const modules = call.args.filter((file) => !programs.includes(file));
    const registry = await loadRegistry([...call.all("plugin"), ...modules]);
    const options = { registry, seeds, largest: call.checked("largest", LARGEST) };
    let checks = 0, failures = 0;
    const report = (verdicts: readonly Verdict[]): void => {
      print([verdicts[0].plugin, ...columns(verdicts.map(row))].join("\n"));
      checks += verdicts.filter(({ skipped }) => !skipped).length;
      failures += verdicts.filter(({ faults }) => faults.length > 0).length;
    };
    for (const plugin of new Set(await loadPlugins(modules))) report(checkPlugin(plugin, options));
    for (const file of programs) {
      const { testPrograms } = await importModule<typeof import("./experiment/test_programs.ts")>(
        "cli/experiment/test_programs",
      );
      for await (const verdicts of testPrograms(file, call.text("problem"), options)) {
        report(verdicts);
      }
    }
    print(failures ? `${failures} of ${checks} checks failed.` : `All ${checks} checks passed.`);
    return failures ? 1 : 0;
  },
};
export default testPlugin;
