/** Turns a spec into its grid of cells, refusing a wrong one before any work. */
import { basename } from "node:path";
import type { Output } from "../../plugin/define/outputs.ts";
import { resolveParams } from "../../plugin/define/params.ts";
import type { Plugin } from "../../plugin/define/types.ts";
import type { Registry } from "../../plugin/registry/registry.ts";
import type { Program } from "../program/program.ts";
import type { Row } from "../results/row.ts";
import { checkCharts } from "./check_charts.ts";
import {
  countPoints,
  expand,
  formatPoint,
  MAX_CELLS,
  parsePoint,
  pick,
  type Point,
} from "./grid.ts";
import { hashData } from "./hash.ts";
import { inputFamily, type PlannedInput } from "./plan_inputs.ts";
import { type MethodEntry, methodEntry } from "./plan_methods.ts";
import type { SpecFile } from "./spec.ts";
import type { Spec } from "./spec_schema.ts";

/** One method, with its parameters, on one input: one row of the results. */
export interface Cell {
  /** The same for the same input, method and parameters, on any machine. */
  readonly id: string;
  /** The hash of all else that decides the result: code, file contents and settings. */
  readonly stamp: string;
  readonly method: string;
  readonly params: Point;
  readonly label: string;
  readonly maxN?: number;
  /** Set if the method is no plugin. Whether it proves is then known only from its result. */
  readonly program?: Program;
  /**
   * What an approximation is measured against: the problem's enclosure near it, the tightest
   * enclosure of the other cells, or, if none of them encloses, that of the problem's `auto`.
   */
  readonly reference?: "near" | "peers" | "auto";
}

/** An input and its cells. */
export interface Task {
  readonly input: PlannedInput;
  readonly cells: readonly Cell[];
}

/** An experiment as plain data. */
export interface Plan {
  readonly specName: string;
  readonly specText: string;
  readonly spec: Spec;
  readonly distinguishedBy?: readonly string[];
  readonly outputs?: readonly Output[];
  readonly tasks: readonly Task[];
}

/** The plugins that a spec can name. */
export interface Catalog {
  readonly registry: Registry;
  /** The hash of all the code behind a plugin. */
  codeOf(plugin: Plugin): string;
}

interface Variant {
  readonly entry: MethodEntry;
  readonly params: Point;
  readonly label: string;
}

function variantsOf(file: SpecFile, entry: MethodEntry): Variant[] {
  const points = expand(file, entry);
  const varies = (name: string): boolean => points.some((point) => point[name] !== points[0][name]);
  return points.map((point) => {
    const shown = formatPoint(entry.label ? pick(point, varies) : point);
    const label = `${entry.label ?? entry.owner} ${shown}`.trim();
    return { entry, label, params: resolveParams(entry.owner, entry.params, point) };
  });
}

/** The entries of `methods` that the input at an index is to get. */
function chosenFor(file: SpecFile, index: number, all: MethodEntry[]): MethodEntry[] {
  const wanted = file.spec.inputs[index].methods;
  const names = new Set(all.flatMap(({ owner, label }) => [owner, label ?? owner]));
  wanted?.forEach((name, i) => {
    if (names.has(name)) return;
    const message = `"${name}" is not among the methods; the choices are: ${[...names].join(", ")}`;
    throw file.refuse(["inputs", index, "methods", i], message);
  });
  return all.filter(({ owner, label }) => wanted?.some((x) => x === owner || x === label) ?? true);
}

function checkDistinct(file: SpecFile, variants: readonly Variant[]): void {
  const runs = new Set<string>(), labels = new Set<string>();
  for (const { entry, params, label } of variants) {
    const run = `${entry.owner} ${formatPoint(params)}`.trim();
    if (runs.has(run)) throw file.refuse(entry.path, `${run} is listed twice`);
    if (labels.has(label)) throw file.refuse(entry.path, `the label "${label}" is taken`);
    runs.add(run);
    labels.add(label);
  }
}

function cellsOf(
  input: PlannedInput,
  variants: readonly Variant[],
  { spec, catalog: { registry, codeOf } }: { spec: Spec; catalog: Catalog },
): Cell[] {
  const problem = registry.problem(spec.problem), generator = input.source.generator?.name;
  const auto = registry.methods(problem.name).find(({ name }) => name === "auto");
  const hasPeer = variants.some(({ entry }) => entry.method?.kind === "enclosure");
  const against = problem.encloseNear ? "near" : hasPeer || !auto ? "peers" : "auto";
  const shared = [
    codeOf(problem),
    generator && [generator, codeOf(registry.generator(generator, problem.name))],
    input.content,
    [spec.digits, spec.warmup, spec.condition],
  ];
  const identity = [problem.name, input.label, [...parsePoint(input.params)].sort(), input.seed];
  return variants.map(({ entry: { owner, method, program, maxN }, params, label }) => {
    const reference = method?.kind === "enclosure" ? undefined : against;
    const code = method ? codeOf(method) : program!.code;
    return {
      id: hashData(identity, owner, params),
      stamp: hashData(shared, code, reference === "auto" && codeOf(auto!)),
      method: owner,
      program,
      params,
      label,
      maxN,
      reference,
    };
  });
}

/** Checks a spec against the plugins and expands it. `note` gets the readers' remarks. */
export async function planExperiment(
  file: SpecFile,
  catalog: Catalog,
  note: (text: string) => void,
): Promise<Plan> {
  const { spec } = file, { registry } = catalog;
  const problem = file.at(["problem"], () => registry.problem(spec.problem));
  const families = spec.inputs.map((_, i) => inputFamily(file, i, registry));
  const methods = spec.methods.map((_, i) => methodEntry(file, i, registry));
  const chosen = families.map((_, i) => chosenFor(file, i, methods));
  const width = (list: MethodEntry[]): number => list.reduce((n, x) => n + countPoints(x.given), 0);
  const count = families.reduce((n, family, i) => n + family.count * width(chosen[i]), 0);
  const size = Math.max(count, width(methods));
  if (size > MAX_CELLS) {
    throw file.refuse(["inputs"], `the grid has ${size} cells; the limit is ${MAX_CELLS}`);
  }
  const variants = new Map(methods.map((entry) => [entry, variantsOf(file, entry)]));
  const tasks: Task[] = [], seen = new Set<string>();
  for (const [i, family] of families.entries()) {
    const list = chosen[i].flatMap((entry) => variants.get(entry)!);
    checkDistinct(file, list);
    for (const input of await family.inputs(note)) {
      const key = hashData(input.label, [...parsePoint(input.params)].sort(), input.seed);
      if (seen.has(key)) {
        const name = `${input.label} ${input.params}`.trim();
        throw file.refuse(["inputs", i], `input ${name} is listed twice; drop one or label it`);
      }
      seen.add(key);
      tasks.push({ input, cells: cellsOf(input, list, { spec, catalog }) });
    }
  }
  checkCharts(
    file,
    tasks.flatMap(({ input, cells }) => cells.map((cell) => plannedRow(spec, input, cell))),
  );
  const { distinguishedBy, outputs } = problem;
  return {
    specName: basename(file.name),
    specText: file.text,
    spec,
    distinguishedBy,
    outputs,
    tasks,
  };
}

/** The columns of a cell's row that are known before it runs. */
export function plannedRow(spec: Spec, input: PlannedInput, cell: Cell): Row {
  return {
    problem: spec.problem,
    input: input.label,
    input_params: input.params,
    seed: input.seed ?? undefined,
    method: cell.method,
    params: formatPoint(cell.params),
    label: cell.label,
  };
}
