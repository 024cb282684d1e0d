/** The proved minimal solvent against plain cyclic reduction in NumPy, which proves nothing. */
import { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { addIdentity, tabulate, transpose } from "../core/linalg/dense/mod.ts";
import type { Given } from "../core/plugin/define/types.ts";
import { seededRandom } from "../core/plugin/run/random.ts";
import { type Case, printComparisons } from "./harness/compare.ts";
import { generated } from "./harness/inputs.ts";

const DENSE_ORDER = 400;
/** The shape of NLEVP's railtrack: a bay's order, and the rows and columns that couple it on. */
const BAY = { order: 1005, rows: 67, cols: 201 };

const CYCLIC_REDUCTION = `
def minimal_solvent(a, b, c):
    hat, first = b, c
    for _ in range(50):
        factors = linalg.lu_factor(b)
        up, down = linalg.lu_solve(factors, a), linalg.lu_solve(factors, c)
        change = a @ down
        hat = hat - change
        if linalg.norm(change) < 1e-16 * linalg.norm(hat):
            break
        a, b, c = -a @ up, b - change - c @ up, -c @ down
    return -linalg.solve(hat, first)
`;

/** A damped periodic structure: B is complex symmetric, and C = Aᵀ joins one bay to the next. */
function bays(): Given {
  const { order: n, rows, cols } = BAY, { normal } = seededRandom(1);
  const A = tabulate(n, n, (i, j) => i >= n - cols && j < rows ? normal() / Math.sqrt(cols) : 0);
  const { re } = tabulate(n, n, normal);
  const stiffness = tabulate(n, n, (i, j) => (re[i * n + j] + re[j * n + i]) / Math.sqrt(2 * n));
  const matrices = { A, B: addIdentity(stiffness, { re: 0, im: 0.01 }), C: transpose(A) };
  const entries = Object.entries(matrices).map(([name, x]) => [name, BallMatrix.exact(x)]);
  return { matrices: Object.fromEntries(entries) };
}

function versusNumpy(label: string, input: Case["input"]): Case {
  const NumPy = { setup: CYCLIC_REDUCTION, expression: "minimal_solvent(A, B, C)" };
  return { label, problem: "qme", input, peers: { NumPy }, rounds: 1 };
}

/** Prints the table. */
export default function (): Promise<void> {
  return printComparisons([
    versusNumpy(`dense, n = ${DENSE_ORDER}`, generated("random-qme", { n: DENSE_ORDER })),
    versusNumpy(`periodic bays, n = ${BAY.order}`, bays),
  ]);
}
