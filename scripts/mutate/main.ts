/** Weakens the error bounds one term at a time, and reports which tests notice (CONTRIBUTING.md, "Mutation"). */
import { ROOT, spliceTables } from "../../tools/pages.ts";
import { catalog } from "./catalog.ts";
import { type Mutant, nameOf } from "./mutant.ts";
import { describe, isOpen, summary, tables, type Trial } from "./report.ts";
import { Scratch } from "./scratch.ts";

const USAGE = `Usage: deno task mutate [--write | FILTER...]

  FILTER   try only the mutants whose topic, file or term contains this text
  --write  try all, and put the counts and the survivors into results/mutation.md`;
/** All that the tests in the catalog import. */
const SOURCES = [
  "deno.json",
  "deno.lock",
  "adapters",
  "matlab",
  "python",
  "core",
  "engines",
  "library",
  "mod.ts",
  "plugins",
  "scripts",
  "tests",
  "tools",
];
/** The limit for one test file, of which the slowest takes a few seconds. */
const SECONDS = 120;

function stop(message: string, code: number): never {
  console.error(message);
  Deno.exit(code);
}

/** Stops unless every snippet matches and every test passes without a mutant. */
async function checkBaseline(scratch: Scratch, mutants: readonly Mutant[]): Promise<void> {
  try {
    for (const mutant of mutants) scratch.mutated(mutant);
  } catch (error) {
    stop(`The catalog is out of date. ${(error as Error).message}`, 1);
  }
  const verdict = await scratch.test([...new Set(mutants.flatMap(({ tests }) => tests))]);
  if (verdict.status === "survived") return;
  const why = verdict.status === "broken" ? verdict.why : `${verdict.file}: ${verdict.test}`;
  stop(`The tests fail without any mutant. ${why}`, 1);
}

if (Deno.args.includes("--help")) {
  console.log(USAGE);
  Deno.exit(0);
}
const write = Deno.args.includes("--write"), filters = Deno.args.filter((x) => x !== "--write");
if (filters.some((x) => x.startsWith("-")) || (write && filters.length > 0)) stop(USAGE, 2);
const mutants = (await catalog()).filter((mutant) =>
  filters.length === 0 || filters.some((x) => `${mutant.topic} ${nameOf(mutant)}`.includes(x))
);
if (mutants.length === 0) stop(`No mutant matches ${filters.join(" or ")}`, 2);

const scratch = new Scratch(ROOT, SOURCES, SECONDS), trials: Trial[] = [];
addEventListener("unload", () => scratch.remove());
Deno.addSignalListener("SIGINT", () => Deno.exit(130));
await checkBaseline(scratch, mutants);
for (const mutant of mutants) {
  trials.push({ mutant, verdict: await scratch.trial(mutant) });
  console.log(describe(trials.at(-1)!));
}
const open = trials.filter(isOpen);
console.log(["", summary(trials), ...open.map(({ mutant }) => `  ${nameOf(mutant)}`)].join("\n"));
if (write) await spliceTables(tables(trials));
Deno.exit(open.length > 0 ? 1 : 0);
