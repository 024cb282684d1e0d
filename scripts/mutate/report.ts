/** What the verdicts come to: lines for the terminal, and the tables of results/mutation.md. */
import { type Mutant, nameOf } from "./mutant.ts";
import type { Verdict } from "./scratch.ts";

/** A mutant that has been tried. */
export interface Trial {
  readonly mutant: Mutant;
  readonly verdict: Verdict;
}

/** Whether the trial leaves work to do: it did not run, or it survived without a reason. */
export function isOpen({ mutant, verdict }: Trial): boolean {
  return verdict.status === "broken" || (verdict.status === "survived" && !mutant.reason);
}

/** Two lines: the mutant with its fate, and the test that noticed it or why none did. */
export function describe({ mutant, verdict }: Trial): string {
  const lines = (fate: string, detail: string): string =>
    `${fate.padEnd(10)}${nameOf(mutant)}\n${" ".repeat(10)}${detail}`;
  if (verdict.status === "broken") return lines("BROKEN", verdict.why);
  if (verdict.status === "survived") {
    return mutant.reason
      ? lines("explained", mutant.reason)
      : lines("SURVIVED", `write a test in ${mutant.tests[0]}, or a reason in the catalog`);
  }
  const stale = mutant.reason ? " (so its reason in the catalog can go)" : "";
  return lines("noticed", `${verdict.file}: ${verdict.test}${stale}`);
}

function isExplained(trial: Trial): boolean {
  return trial.verdict.status === "survived" && !isOpen(trial);
}

function counts(trials: readonly Trial[]): number[] {
  const noticed = trials.filter(({ verdict }) => verdict.status === "noticed");
  return [trials, noticed, trials.filter(isExplained), trials.filter(isOpen)].map((x) => x.length);
}

/** The counts in one line. */
export function summary(trials: readonly Trial[]): string {
  const [all, noticed, explained, open] = counts(trials);
  return `${all} mutants: ${noticed} noticed, ${explained} survived with a reason, ${open} open`;
}

/** Markdown by table name. */
export function tables(trials: readonly Trial[]): Record<string, string> {
  const row = (cells: readonly (string | number)[]): string => `| ${cells.join(" | ")} |`;
  const topics = Map.groupBy(trials, ({ mutant }) => mutant.topic).set("all", [...trials]);
  const files = Map.groupBy(trials.filter(isExplained), ({ mutant }) => mutant.file);
  const item = ({ mutant }: Trial): string =>
    `- **${nameOf(mutant).slice(mutant.file.length + 2)}.** ${mutant.reason}`;
  return {
    "mutation-counts": [
      row(["topic", "mutants", "noticed by a test", "survived with a reason", "open"]),
      row(["---", "--:", "--:", "--:", "--:"]),
      ...[...topics].map(([topic, some]) => row([topic, ...counts(some)])),
    ].join("\n"),
    "mutation-survivors": [...files]
      .map(([file, some]) => `\`${file}\`\n\n${some.map(item).join("\n")}`).join("\n\n"),
  };
}
