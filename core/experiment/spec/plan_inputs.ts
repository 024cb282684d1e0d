/** Expands one entry of a spec's `inputs`. */
import { basename, dirname } from "node:path";
import { InputError } from "../../errors.ts";
import { READING } from "../../formats/common/options.ts";
import { namingFiles } from "../../formats/read/given.ts";
import { resolveParams } from "../../plugin/define/params.ts";
import type { Generator, Problem } from "../../plugin/define/types.ts";
import type { Registry } from "../../plugin/registry/registry.ts";
import { prepareInput } from "../../plugin/run/solve.ts";
import { countPoints, expand, formatPoint, pick, type Point } from "./grid.ts";
import { hashData } from "./hash.ts";
import { checksum, type InputRecipe, readRecipe } from "./recipe.ts";
import type { SpecFile } from "./spec.ts";
import type { InputSpec } from "./spec_schema.ts";

/** One input of the grid. */
export interface PlannedInput {
  readonly label: string;
  readonly params: string;
  /** Null unless it is generated. */
  readonly seed: number | null;
  readonly source: InputRecipe;
  /** The hash of what was read for it. */
  readonly content: string;
}

/** An entry of `inputs`, checked as far as it can be without expanding it. */
export interface InputFamily {
  readonly count: number;
  readonly generator?: Generator;
  /** Expands and reads. `note` gets what the readers have to say. */
  inputs(note: (text: string) => void): Promise<PlannedInput[]>;
}

const STRUCTURE = ["generator", "file", "files", "matrices", "label", "draws", "methods"];

/** Parameters left at their defaults do not count, so that a generator can gain one. */
function seedOf(generator: Generator, params: Point, origin: [number, number]): number {
  const changed = pick(params, (name) => params[name] !== generator.params?.[name].default);
  return parseInt(hashData(generator.name, changed, ...origin).slice(0, 8), 16) >>> 1;
}

function checkOperand(problem: Problem, name: string): void {
  const names = problem.operands.map((operand) => operand.name);
  if (names.includes(name)) return;
  const choices = names.join(", ") || "none";
  throw new InputError(`${problem.name} has no operand "${name}"; the choices are: ${choices}`);
}

function labelOf({ label, generator, file, files }: InputSpec): string | undefined {
  const names = Object.values(files ?? {}).map((path) => basename(path)).join("+");
  return label ?? generator ?? (file ? basename(file) : names || undefined);
}

/** The operands that the entry gives by name. `start` is the generator's if it has that parameter. */
function operandsOf(
  file: SpecFile,
  index: number,
  { problem, generator }: { problem: Problem; generator?: Generator },
): InputRecipe["named"] {
  const entry = file.spec.inputs[index];
  const named: Record<string, string> = {};
  const add = (name: string, value: unknown, ...steps: string[]): void => {
    const path = ["inputs", index, ...steps, name];
    file.at(path, () => checkOperand(problem, name));
    if (name in named) throw file.refuse(path, `${name} is given twice`);
    named[name] = typeof value === "string" ? value : file.typed(path);
  };
  for (const key of ["files", "matrices"] as const) {
    for (const [name, value] of Object.entries(entry[key] ?? {})) add(name, value, key);
  }
  if (entry.start !== undefined && !generator?.params?.start) add("start", entry.start);
  if ([entry.file, ...Object.values(named)].includes("-")) {
    throw file.refuse(["inputs", index], "a spec cannot read standard input");
  }
  return named;
}

async function readContent(
  problem: Problem,
  source: InputRecipe,
  note: (text: string) => void,
): Promise<string> {
  const loaded = await readRecipe(problem, source);
  loaded.notes.forEach(note);
  if (!source.generator) namingFiles(loaded, () => prepareInput(problem, loaded.given));
  return checksum(loaded.given);
}

/** Checks the entry of `inputs` at an index. Throws `InputError`. */
export function inputFamily(file: SpecFile, index: number, registry: Registry): InputFamily {
  const entry = file.spec.inputs[index], path = ["inputs", index];
  const problem = registry.problem(file.spec.problem);
  const generator = entry.generator === undefined
    ? undefined
    : file.at([...path, "generator"], () => registry.generator(entry.generator!, problem.name));
  if (!generator && !entry.file && !entry.files && !entry.matrices) {
    throw file.refuse(path, "an input needs one of: generator, file, files, matrices");
  }
  if (generator && entry.file) throw file.refuse(path, "an input has a generator or a file");
  if (!generator && entry.draws) throw file.refuse([...path, "draws"], "draws needs a generator");
  const label = labelOf(entry);
  if (!label) throw file.refuse(path, "an input that is written out needs a label");
  const own = generator?.params ?? {}, options = problem.options ?? {}, draws = entry.draws ?? 1;
  const given = Object.fromEntries(
    Object.entries(entry).filter(([key]) =>
      !STRUCTURE.includes(key) && (key !== "start" || own.start)
    ),
  );
  const shared = {
    base: dirname(file.name).replace(/^\.$/, ""),
    file: entry.file,
    named: operandsOf(file, index, { problem, generator }),
  };

  async function inputsAt(point: Point, note: (text: string) => void): Promise<PlannedInput[]> {
    const rest = pick(point, (name) => !(name in own));
    const params = resolveParams(label!, own, pick(point, (name) => name in own));
    const accepted = generator?.accepts?.(params) ?? true;
    if (accepted !== true) throw new InputError(`${label} ${formatPoint(params)}: ${accepted}`);
    const sources = Array.from({ length: draws }, (_, draw): InputRecipe => ({
      ...shared,
      generator: generator &&
        { name: generator.name, params, seed: seedOf(generator, params, [file.spec.seed, draw]) },
      options: pick(rest, (name) => name in options),
      reading: pick(rest, (name) => !(name in options)),
    }));
    const content = await readContent(problem, sources[0], note);
    const named = { label: label!, params: formatPoint({ ...params, ...rest }), content };
    return sources.map((source) => ({ ...named, seed: source.generator?.seed ?? null, source }));
  }

  return {
    count: countPoints(given) * draws,
    generator,
    async inputs(note): Promise<PlannedInput[]> {
      const params = { ...own, ...options, ...READING, ...options, ...own }, inputs = [];
      for (const point of expand(file, { path, owner: `input ${label}`, params, given })) {
        inputs.push(await file.at(path, () => inputsAt(point, note)));
      }
      return inputs.flat();
    },
  };
}
