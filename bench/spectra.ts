/** Proved eigenvalues and singular values, with their vectors, against SciPy's unproved and FLINT's. */
import { type Case, printComparisons } from "./harness/compare.ts";
import { generated } from "./harness/inputs.ts";

const ORDER = 500, FLINT_ORDER = 100;

function random(label: string, generator: string, n: number, peers: Case["peers"]): Case {
  const problem = label.split(" ").at(-1)!, input = generated(generator, { n });
  return { label: `${label}, n = ${n}`, problem, input, options: { vectors: true }, peers };
}

/** Prints the table. */
export default function (): Promise<void> {
  return printComparisons([
    random("eig", "random-eig", ORDER, { SciPy: { expression: "linalg.eig(A)" } }),
    random("Hermitian eig", "random-hermitian", ORDER, { SciPy: { expression: "linalg.eigh(A)" } }),
    random("svd", "random-svd", ORDER, { SciPy: { expression: "linalg.svd(A)" } }),
    random("eig", "random-eig", FLINT_ORDER, {
      FLINT: { setup: "M = flint.acb_mat(balls(A))", expression: "M.eig(right=True)", slow: true },
    }),
  ]);
}
