/** Proved solutions of dense equations against SciPy's unproved ones. */
import { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { basename } from "node:path";
import { tabulate } from "../core/linalg/dense/matrix.ts";
import type { Given } from "../core/plugin/define/types.ts";
import { seededRandom } from "../core/plugin/run/random.ts";
import { type Case, printComparisons } from "./harness/compare.ts";
import { generated } from "./harness/inputs.ts";
import { settings } from "./harness/settings.ts";

const ORDER = 400, LINEAR_ORDER = 2000;
/** The order of young1c.mtx. */
const COMPLEX_ORDER = 841;

/** SciPy takes B and R, where G = BR⁻¹Bᵀ. */
const FACTOR_G = "w, V = linalg.eigh(G); B = V * np.sqrt(np.maximum(w, 0)); R = np.eye(len(A))";

function random(problem: string, expression: string, setup?: string): Case {
  const input = generated(`random-${problem}`, { n: ORDER });
  return {
    label: `${problem}, n = ${ORDER}`,
    problem,
    input,
    peers: { SciPy: { setup, expression } },
  };
}

function linearSystem(): Given {
  const { normal } = seededRandom(1);
  const [A, B] = [LINEAR_ORDER, 1].map((cols) =>
    BallMatrix.exact(tabulate(LINEAR_ORDER, cols, normal))
  );
  return { matrices: { A, B } };
}

/** Prints the table. */
export default function (): Promise<void> {
  const file = settings.complex;
  return printComparisons([
    random("sqrtm", "linalg.sqrtm(A)"),
    random("lyapunov", "linalg.solve_continuous_lyapunov(A, C)"),
    random("sylvester", "linalg.solve_sylvester(A, B, C)"),
    random("care", "linalg.solve_continuous_are(A, B, Q, R)", FACTOR_G),
    random("stein", "linalg.solve_discrete_lyapunov(A, C)"),
    random("dare", "linalg.solve_discrete_are(A, B, Q, R)"),
    {
      label: `linsolve, n = ${LINEAR_ORDER}`,
      problem: "linsolve",
      input: linearSystem,
      peers: { SciPy: { expression: "linalg.solve(A, B)" } },
    },
    {
      label: `complex sqrtm, ${file ? basename(file) : `n = ${COMPLEX_ORDER}`}`,
      problem: "sqrtm",
      input: file ? [file] : generated("random-sqrtm", { n: COMPLEX_ORDER, complex: true }),
      peers: { SciPy: { expression: "linalg.sqrtm(A)" } },
    },
  ]);
}
