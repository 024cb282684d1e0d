import { InputError } from "../core/errors.ts";
import { compareRows } from "../core/experiment/results/compare.ts";
import { param } from "../core/plugin/define/params.ts";
import { readRows } from "../core/report/mod.ts";
import type { Command } from "./command.ts";
import { print } from "./output.ts";

const compare: Command = {
  summary: "report the proofs, digits and speed that a run lost against an older one",
  usage: "OLD NEW",
  flags: [
    { name: "tolerance", value: "DIGITS", summary: "the digits that may be lost (default: 0.3)" },
    { name: "slowdown", value: "FACTOR", summary: "how much slower is too slow (default: 1.5)" },
    { name: "ignore-time", summary: "compare digits and proofs only" },
  ],
  details: (): string =>
    "OLD and NEW are folders of `verimat run`, or their results.csv. The exit status is 1 if\n" +
    "anything was lost. A slowdown counts if it exceeds 20 ms and the repeats' ranges do not overlap.",
  run(call): number {
    const digits = call.checked("tolerance", param.number(0.3, "", { min: 0 }));
    const factor = call.checked("slowdown", param.number(1.5, "", { min: 1 }));
    const slowdown = call.has("ignore-time") ? undefined : factor;
    const [old, now] = call.args.map(readRows);
    const { shared, regressions, contended } = compareRows(old, now, { digits, slowdown });
    if (shared === 0) {
      throw new InputError(
        `Cannot compare ${call.args.join(" and ")}: they have no cell in common`,
      );
    }
    for (const regression of regressions) print(regression);
    if (slowdown && contended) {
      print(`Times of ${contended} cells were contended, and not compared.`);
    }
    print(`Cells compared: ${shared}. Regressions: ${regressions.length || "none"}.`);
    return regressions.length > 0 ? 1 : 0;
  },
};
export default compare;
