/** The larger of A and B is only reduced to Hessenberg form, the smaller to Schur form. */
import { type Matrix, transpose } from "../../../core/linalg/dense/mod.ts";
import { hessenberg } from "../../../core/linalg/factor/mod.ts";
import { schur } from "../../../core/linalg/schur/mod.ts";
import { hessenbergSylvester } from "../../../core/linalg/sylvester/mod.ts";
import { defineMethod, type Method } from "../../../core/plugin/mod.ts";
import { judge } from "../../../engines/classical/mod.ts";
import sylvester, { type SylvesterInput } from "../problem.ts";

function solve(a: Matrix, b: Matrix, c: Matrix): Matrix | null {
  if (a.rows < b.rows) {
    const transposed = solve(transpose(b), transpose(a), transpose(c));
    return transposed && transpose(transposed);
  }
  const form = schur(b);
  return form && hessenbergSylvester(hessenberg(a), form, c);
}

const hessenbergSchur: Method<SylvesterInput> = defineMethod({
  problem: sylvester,
  name: "hessenberg-schur",
  kind: "approximation",
  summary: "Hessenberg form of the larger matrix, Schur form of the smaller, then banded systems",
  citation: "Golub, Nash and Van Loan 1979; Mahmood 1990, 1.4.3",
  run: ({ a, b, c }) => judge([a.mid, b.mid, c.mid], solve(a.mid, b.mid, c.mid)),
});
export default hessenbergSchur;
