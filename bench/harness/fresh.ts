/** Solves one problem from files, as the command does, and prints what that cost. */
import process from "node:process";
import { readGiven } from "../../core/formats/read/given.ts";
import { Registry } from "../../core/plugin/registry/registry.ts";
import { answer, type Request } from "../../core/plugin/run/answer.ts";
import { prepareInput } from "../../core/plugin/run/solve.ts";
import plugins from "../../plugins/mod.ts";

/** What to solve. */
export interface Job {
  readonly problem: string;
  readonly files: readonly string[];
  /** The default is `auto`. */
  readonly method?: string;
  /** The problem's own, such as `time`. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** The digits, and the method's parameters. */
  readonly request?: Request;
}

/** What a proof cost. */
export interface Timing {
  /** As the command reports them. */
  readonly seconds: number;
  readonly cpuSeconds: number;
  /** Normwise. */
  readonly digits: number;
  readonly meanDigits: number;
  /** The peak of the whole process. */
  readonly megabytes: number;
}

async function time({ problem, files, method: name = "auto", ...job }: Job): Promise<Timing> {
  const method = new Registry(plugins).method(problem, name);
  const { given } = await readGiven(method.problem, { files });
  const input = prepareInput(method.problem, { ...given, options: job.options });
  const before = process.cpuUsage(), { summary } = answer(method, input, job.request ?? {});
  const { user, system } = process.cpuUsage(before);
  if (summary.status !== "verified") throw new Error(`No proof for ${problem}: ${summary.reason}`);
  return {
    seconds: summary.seconds,
    cpuSeconds: (user + system) / 1e6,
    digits: summary.normwise_digits!,
    meanDigits: summary.digits!,
    megabytes: process.resourceUsage().maxRSS * 1024 / 1e6,
  };
}

if (import.meta.main) console.log(JSON.stringify(await time(JSON.parse(Deno.args[0]))));
