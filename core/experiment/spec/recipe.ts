/** Where an input comes from, as data that a child process can act on. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { SparseBallMatrix, storedEntries } from "../../ball/matrix/sparse_matrix.ts";
import { InputError } from "../../errors.ts";
import { READING } from "../../formats/common/options.ts";
import { type Loaded, readGiven } from "../../formats/read/given.ts";
import { withRadius } from "../../formats/read/radius.ts";
import { resolveParams } from "../../plugin/define/params.ts";
import type { Given, Problem } from "../../plugin/define/types.ts";
import type { Registry } from "../../plugin/registry/registry.ts";
import { seededRandom } from "../../plugin/run/random.ts";
import type { Point } from "./grid.ts";
import { hashBytes } from "./hash.ts";

/** The recipe of one input. Files and written-out matrices replace generated ones. */
export interface InputRecipe {
  readonly generator?: { readonly name: string; readonly params: Point; readonly seed: number };
  /** The folder of the spec. */
  readonly base: string;
  readonly file?: string;
  /** For each operand that is given by name, its path or its JSON text. */
  readonly named: Readonly<Record<string, string>>;
  /** The problem's options. */
  readonly options: Point;
  /** The options of the readers. */
  readonly reading: Point;
}

/** Reads the parts of an input that are not generated. Throws `InputError`. */
export async function readRecipe(problem: Problem, recipe: InputRecipe): Promise<Loaded> {
  const { base, file, named, options, generator, reading } = recipe;
  const operands = problem.operands.filter(({ name }) => name in named);
  const signature = generator ? { name: problem.name, operands, sparse: problem.sparse } : problem;
  const loaded = await readGiven(
    signature,
    { files: file ? [file] : [], named, base, options },
    reading,
  );
  return { ...loaded, given: { ...loaded.given, options } };
}

/** The hash of an input's numbers and text. */
export function checksum({ matrices, document }: Given): string {
  const parts = Object.entries(matrices).flatMap(([name, x]) => {
    const { mid, low, rad } = storedEntries(x);
    const pattern = x instanceof SparseBallMatrix ? [x.pattern.starts, x.pattern.columns] : [];
    const planes = [mid.re, mid.im ?? "", low?.re ?? "", low?.im ?? "", rad ?? ""];
    return [`${name} ${x.cols}`, ...planes, ...pattern];
  });
  return hashBytes([document?.text ?? "", ...parts]);
}

/** Generates and reads an input. */
export async function loadRecipe(
  registry: Registry,
  problem: Problem,
  recipe: InputRecipe,
): Promise<Given> {
  const { given } = await readRecipe(problem, recipe);
  if (!recipe.generator) return given;
  const { name, params, seed } = recipe.generator;
  const made = registry.generator(name, problem.name).generate(params, seededRandom(seed));
  if (!made?.matrices) throw new InputError(`Generator ${name} returned no \`matrices\``);
  const reading = resolveParams("the reader", READING, recipe.reading);
  const matrices: Record<string, BallMatrix> = {};
  for (const [operand, matrix] of Object.entries(made.matrices)) {
    matrices[operand] = operand === "start" ? matrix : withRadius(matrix, reading);
  }
  const options = { ...made.options, ...given.options };
  return { ...made, matrices: { ...matrices, ...given.matrices }, options };
}
