/** The equation as one linear system in the mn entries of X, solved by Gaussian elimination. */
import { solve } from "../../../core/linalg/factor/mod.ts";
import { asColumn, kroneckerSum } from "../../../core/linalg/sylvester/mod.ts";
import { defineMethod, type Method } from "../../../core/plugin/mod.ts";
import { judge } from "../../../engines/classical/mod.ts";
import sylvester, { type SylvesterInput } from "../problem.ts";

/** The full matrix then takes 50 MB, and its factorization about a second. */
const MOST_UNKNOWNS = 2500;

const kronecker: Method<SylvesterInput> = defineMethod({
  problem: sylvester,
  name: "kronecker",
  kind: "approximation",
  summary: "Gaussian elimination on A⊗I + I⊗Bᵀ",
  citation: "Mahmood 1990, 1.2",
  applies: ({ c }) =>
    c.rows * c.cols <= MOST_UNKNOWNS ||
    `it costs O(m³n³), so X is limited to ${MOST_UNKNOWNS} entries, and here has ${
      c.rows * c.cols
    }`,
  run({ a, b, c }) {
    const column = solve(kroneckerSum(a.mid, b.mid), asColumn(c.mid));
    return judge([a.mid, b.mid, c.mid], column && { ...column, rows: c.rows, cols: c.cols });
  },
});
export default kronecker;
