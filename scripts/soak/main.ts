/** `deno task soak`: seeded cases of every verified method, against oracles (docs/guarantee.md). */
import { parseArgs } from "node:util";
import { hasArb } from "../../tools/arb.ts";
import { InputError } from "../../core/errors.ts";
import { param, resolveParams } from "../../core/plugin/define/params.ts";
import { spliceTables } from "../../tools/pages.ts";
import { drawTrial } from "./draw.ts";
import { chosenMethods } from "./methods.ts";
import { type Result, supervise } from "./supervise.ts";
import { isFault, methodTable, orderTable } from "./tally.ts";

const USAGE = `Usage: deno task soak [--cases N] [--seed FIRST] [--only TEXT] [--backend wasm|blas]
         [--limit SECONDS] [--plugin FILE] [--weak] [--write] [--replay SEED]`;
const NUMBERS = {
  cases: param.integer(100_000, "how many cases, at least", { min: 1 }),
  seed: param.integer(0, "the first seed", { min: 0, max: 2e9 }),
  limit: param.number(120, "the seconds of processor time for one case", { min: 0.1 }),
  backend: param.choice("both", "the backend of every seed", ["both", "wasm", "blas"]),
};
const TEXT = { type: "string" } as const, SWITCH = { type: "boolean" } as const;
const FLAGS = {
  cases: TEXT,
  seed: TEXT,
  limit: TEXT,
  backend: TEXT,
  only: TEXT,
  replay: TEXT,
  plugin: { type: "string", multiple: true },
  weak: SWITCH,
  write: SWITCH,
} as const;

function describe({ status, method, seed, backend, input, detail }: Result): string {
  const heading = `${status} ${method} --replay ${seed} --backend ${backend}`;
  return [heading, input, detail].filter(Boolean).join(": ");
}

function printInput(seed: number): void {
  const { matrices, options, object } = drawTrial(seed).given;
  const plain = (_: string, x: unknown): unknown =>
    x instanceof Float64Array ? [...x] : x ?? undefined;
  console.log(JSON.stringify(object ?? { ...matrices, ...options }, plain));
}

async function soak(): Promise<number> {
  const { only, replay, plugin = [], weak, write, ...numbers } =
    parseArgs({ args: Deno.args, options: FLAGS }).values;
  const { cases, seed, limit, backend } = resolveParams("the soak", NUMBERS, {
    ...numbers,
    seed: replay ?? numbers.seed,
  });
  if (write && (only || replay || plugin.length > 0 || backend !== "both")) {
    throw new InputError("--write takes a run of all built-in methods on both backends");
  }
  if (!hasArb()) throw new InputError("Cannot load Arb: install Debian's libflint-arb-dev");
  await chosenMethods({ only, plugins: plugin });
  const results: Result[] = [], isReplay = replay !== undefined;
  const report = (result: Result): void => {
    results.push(result);
    const isOdd = result.isWeak || result.status === "unjudged";
    if (isReplay || isFault(result) || (weak && isOdd)) console.log(describe(result));
    if (results.length % 10_000 === 0) console.error(`${results.length} cases`);
  };
  if (isReplay) printInput(seed);
  for (const first of isReplay ? [seed] : [seed, seed + 1]) {
    const job = {
      seed: first,
      cases: Math.ceil(cases / 2),
      skip: 0,
      replay: isReplay,
      only,
      plugins: plugin,
    };
    await supervise(job, {
      backend: backend === "both" ? ["wasm", "blas"][first % 2] : backend,
      limit,
      report,
    });
  }
  const tables = { soak: methodTable(results), "soak-orders": orderTable(results) };
  console.log(isReplay ? tables.soak : Object.values(tables).join("\n\n"));
  if (write) await spliceTables(tables);
  return results.some(isFault) ? 1 : 0;
}

try {
  Deno.exit(await soak());
} catch (error) {
  const isUsage = error instanceof InputError ||
    /^ERR_PARSE_ARGS/.test((error as { code?: string }).code ?? "");
  if (!isUsage) throw error;
  console.error(`${(error as Error).message}\n${USAGE}`);
  Deno.exit(2);
}
