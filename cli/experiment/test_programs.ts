/** Finds the programs that an argument of `verimat test-plugin` names, and tests them. */
import { dirname, parse } from "node:path";
import { InputError } from "../../core/errors.ts";
import {
  type Candidate,
  checkProgram,
  expand,
  methodEntry,
  programOf,
  SpecFile,
} from "../../core/experiment/mod.ts";
import { exists, readText } from "../../core/formats/read/files.ts";
import type { Registry } from "../../core/plugin/registry/registry.ts";
import type { SuiteOptions, Verdict } from "../../core/suite/mod.ts";
import { loadPlugins } from "../load_plugins.ts";
import { warn } from "../output.ts";
import { addOwn } from "../registry.ts";

/** Seconds for one case, at most. The cases are small. */
const TIMEOUT = 120;

async function openSpec(path: string, registry: Registry): Promise<SpecFile> {
  const file = new SpecFile(path, readText(path));
  addOwn(registry, await loadPlugins(file.spec.plugins, dirname(path)));
  file.at(["problem"], () => registry.problem(file.spec.problem));
  return file;
}

/** The programs of a spec, each with the first values of its parameters. */
function candidatesIn(file: SpecFile, registry: Registry): Candidate[] {
  const problem = registry.problem(file.spec.problem),
    timeout = Math.min(TIMEOUT, file.spec.timeout);
  return file.spec.methods.map((_, i) => methodEntry(file, i, registry)).flatMap((entry) => {
    const { owner: name, program } = entry;
    return program ? [{ name, problem, program, params: expand(file, entry)[0], timeout }] : [];
  });
}

/** A function is tested as the spec of the same name runs it, unless a problem is named. */
async function candidatesOf(
  target: string,
  problem: string | undefined,
  registry: Registry,
): Promise<Candidate[]> {
  const [, stem, extension] = /^(.*)\.(py|m)(?::\w+)?$/.exec(target) ?? [];
  if (!stem) return candidatesIn(await openSpec(target, registry), registry);
  const program = programOf({ [extension === "py" ? "python" : "octave"]: target }, ".");
  if (!problem && exists(`${stem}.yaml`)) {
    const file = await openSpec(`${stem}.yaml`, registry), call = program.command.slice(-2).join();
    const same = candidatesIn(file, registry).filter((x) =>
      x.program.command.slice(-2).join() === call
    );
    if (same.length > 0) return same;
    problem = file.spec.problem;
  }
  if (!problem) throw new InputError(`Cannot test ${target}: name its problem with --problem`);
  const name = parse(stem).base;
  return [{ name, problem: registry.problem(problem), program, params: {}, timeout: TIMEOUT }];
}

/** The verdicts on each program. Throws `InputError`. */
export async function* testPrograms(
  target: string,
  problem: string | undefined,
  options: SuiteOptions,
): AsyncGenerator<Verdict[]> {
  const candidates = await candidatesOf(target, problem, options.registry);
  if (candidates.length === 0) throw new InputError(`Cannot test ${target}: it names no program`);
  for (const candidate of candidates) yield await checkProgram(candidate, options, warn);
}
