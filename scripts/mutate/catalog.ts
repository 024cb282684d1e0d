/** All mutants: those of every `mutants.ts`, or of the files in a folder `mutants/`. */
import { defaultExports, PRODUCT, sourceFiles } from "../../tools/sources.ts";
import type { Mutant, Target } from "./mutant.ts";

const LIST = /\/mutants(\/\w+)?\.ts$/;

/** The catalog, one mutant an item. A mutant's topic is the folder that lists it. */
export async function catalog(): Promise<Mutant[]> {
  const paths = sourceFiles(PRODUCT).filter((path) => LIST.test(path));
  return (await defaultExports<Target[]>(paths)).flatMap(([path, targets]) =>
    targets.flatMap(({ file, tests, entries }) =>
      entries.map(([term, snippet, replacement, reason]) => (
        { topic: path.replace(LIST, ""), file, tests, term, snippet, replacement, reason }
      ))
    )
  );
}
