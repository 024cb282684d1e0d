/** The proved logarithm against SciPy's, with and without square roots to take. */
import { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { multiply } from "../core/linalg/dense/mod.ts";
import type { Given } from "../core/plugin/define/types.ts";
import { seededRandom } from "../core/plugin/run/random.ts";
import { normalMatrix } from "../engines/families/mod.ts";
import { type Case, printComparisons } from "./harness/compare.ts";
import { generated } from "./harness/inputs.ts";

const ORDER = 500;

/** The eigenvalues of N² surround zero and come close to the cut, but none is negative. */
function squared(): Given {
  const normal = normalMatrix(ORDER, ORDER, seededRandom(1));
  return { matrices: { A: BallMatrix.exact(multiply(normal, normal)) } };
}

function versusScipy(label: string, input: Case["input"]): Case {
  const peers = { SciPy: { expression: "linalg.logm(A)" } };
  return { label: `logm, ${label}, n = ${ORDER}`, problem: "logm", input, peers };
}

/** Prints the table. */
export default function (): Promise<void> {
  return printComparisons([
    versusScipy("3I + N", generated("random-logm", { n: ORDER })),
    versusScipy("N²", squared),
  ]);
}
