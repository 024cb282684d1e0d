/** Inputs, in files that both verimat and Python read. */
import { join } from "node:path";
import { BallMatrix, mapStored } from "../../core/ball/matrix/mod.ts";
import { readGiven } from "../../core/formats/read/given.ts";
import { writeMatrices } from "../../core/formats/write/write.ts";
import { resolveParams } from "../../core/plugin/define/params.ts";
import type { Given } from "../../core/plugin/define/types.ts";
import { Registry } from "../../core/plugin/registry/registry.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import plugins from "../../plugins/mod.ts";

/** Files as the command takes them, or what makes the matrices. */
export type Input = readonly string[] | (() => Given);

/** An input on disk, until it is disposed of. */
export interface Staged extends Disposable {
  readonly files: readonly string[];
  readonly options: Given["options"];
  /** The midpoints under the operands' names, as an `.npz` file, or `.mat` for a sparse problem. */
  readonly archive: string;
}

const registry = new Registry(plugins);

/** A generator's member, with the seed 1. */
export function generated(name: string, params: Record<string, unknown>): () => Given {
  return () => {
    const generator = registry.generator(name);
    return generator.generate(resolveParams(name, generator.params ?? {}, params), seededRandom(1));
  };
}

/** Writes the input beforehand, so that making it warms nothing in the timed process. */
export async function stageInput(problem: string, input: Input): Promise<Staged> {
  const given = typeof input === "function"
    ? input()
    : (await readGiven(registry.problem(problem), { files: input })).given;
  const folder = Deno.makeTempDirSync();
  const { sparse } = registry.problem(problem), extension = sparse ? "mat" : "npz";
  const [ours, archive] = ["ours", "peer"].map((name) => join(folder, `${name}.${extension}`));
  const midpoints = Object.entries(given.matrices)
    .map(([name, x]) => [name, mapStored(x, ({ mid }) => BallMatrix.exact(mid))]);
  await writeMatrices(archive, Object.fromEntries(midpoints));
  if (typeof input === "function") await writeMatrices(ours, given.matrices);
  return {
    files: typeof input === "function" ? [ours] : input,
    options: given.options,
    archive,
    [Symbol.dispose]: () => Deno.removeSync(folder, { recursive: true }),
  };
}
