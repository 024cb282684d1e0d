/** Saves a problem's result with its further outputs and claims, where the format has names. */
import { fromRows } from "../../linalg/dense/matrix.ts";
import type { Approximation, Enclosure } from "../../plugin/define/outcome.ts";
import { formatResultJson } from "./json_write.ts";
import type { Savable } from "./printed.ts";
import { extensionOf, variablesOf, writeMatrix, writePieces, writeVariables } from "./write.ts";

/** What can be saved. A region has a plain double midpoint. */
export type SavableResult = Enclosure | Approximation;

/** The variable names that MATLAB allows, less those that a saved result uses for itself. */
const FREE_NAME =
  /^(?!(?:X|mid|rad|claims|clusters|region|undecided|verimat_format|\w*_rad)$)[A-Za-z]\w{0,62}$/;

/** The formats that hold doubles alone. */
const BINARY = [".mat", ".npz", ".npy"];
/** What they lose of a long result. */
export const LONG_DIGITS = "the digits beyond a double's";

/** The claim `unique` is about the region, so the two are saved together or not at all. */
function proofVariables({ region, undecided, clusters }: Enclosure): Record<string, Savable> {
  return {
    ...region && { region },
    ...undecided && { undecided },
    ...clusters && { clusters: fromRows([[...clusters]]) },
  };
}

/** Saves a result, and returns what the format could not hold, in words. */
export async function writeResult(path: string, result: SavableResult): Promise<string[]> {
  const extension = extensionOf(path), extras = Object.entries<Savable>(result.extras ?? {});
  const proof = result.status === "verified" ? result : undefined;
  if (extension === ".json" && (proof || extras.length > 0)) {
    await writePieces(path, [formatResultJson(result)]);
    return [];
  }
  const cut = proof?.value.long && BINARY.includes(extension) ? [LONG_DIGITS] : [];
  if (extension === ".mat" || extension === ".npz") {
    const kept = Object.fromEntries(extras.filter(([name]) => FREE_NAME.test(name)));
    const matrices = variablesOf({ "": result.value, ...kept, ...proof && proofVariables(proof) });
    await writeVariables(path, { ...matrices, ...proof && { claims: proof.claims.join(" ") } });
    return [...cut, ...extras.map(([name]) => name).filter((name) => !Object.hasOwn(kept, name))];
  }
  await writeMatrix(path, result.value);
  return [
    ...cut,
    ...extras.map(([name]) => name),
    ...proof?.undecided?.rows ? ["the undecided boxes"] : [],
    ...proof?.clusters ? ["the clusters"] : [],
    ...proof?.claims.length ? ["the claims"] : [],
  ];
}
