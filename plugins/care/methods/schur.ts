/** Laub's method: the leading vectors of a Schur form with the stable eigenvalues first. */
import { submatrix } from "../../../core/linalg/dense/mod.ts";
import { hamiltonian } from "../../../core/linalg/factor/mod.ts";
import { reorderSchur, schur } from "../../../core/linalg/schur/mod.ts";
import { defineMethod, type Method } from "../../../core/plugin/mod.ts";
import type { Riccati } from "../machinery/riccati.ts";
import { bySubspace, NO_CONVERGENCE, ON_AXIS, type Subspace } from "../machinery/subspace.ts";
import care, { type CareInput } from "../problem.ts";

function stableSchurVectors(riccati: Riccati): Subspace | string {
  const form = schur(hamiltonian(riccati));
  if (!form) return NO_CONVERGENCE;
  const sorted = reorderSchur(form, (re) => re < 0);
  if (!sorted) return `${ON_AXIS}: its Schur form cannot be reordered`;
  return {
    basis: submatrix(sorted.q, { row: 0, col: 0, rows: sorted.q.rows, cols: sorted.count }),
  };
}

const schurVectors: Method<CareInput> = defineMethod({
  problem: care,
  name: "schur",
  kind: "approximation",
  summary: "ordered Schur form of the Hamiltonian matrix",
  citation: "Laub 1979; Mahmood 1990, 5.2.2",
  run: (input) => bySubspace(input, stableSchurVectors),
});
export default schurVectors;
