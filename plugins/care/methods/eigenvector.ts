/** Potter's method: the stable subspace is spanned by eigenvectors, if there are enough of them. */
import { indices, pick } from "../../../core/linalg/dense/mod.ts";
import { hamiltonian } from "../../../core/linalg/factor/mod.ts";
import { eigen } from "../../../core/linalg/schur/mod.ts";
import { defineMethod, type Method } from "../../../core/plugin/mod.ts";
import type { Riccati } from "../machinery/riccati.ts";
import { bySubspace, NO_CONVERGENCE, type Subspace } from "../machinery/subspace.ts";
import care, { type CareInput } from "../problem.ts";

function stableEigenvectors(riccati: Riccati): Subspace | string {
  const system = eigen(hamiltonian(riccati));
  if (!system) return NO_CONVERGENCE;
  const all = indices(system.values.rows);
  return { basis: pick(system.vectors, all, all.filter((k) => system.values.re[k] < 0)) };
}

const eigenvector: Method<CareInput> = defineMethod({
  problem: care,
  name: "eigenvector",
  kind: "approximation",
  summary: "stable eigenvectors of the Hamiltonian matrix; inaccurate if that is defective",
  citation: "Potter 1966; Mahmood 1990, 5.2.1",
  run: (input) => bySubspace(input, stableEigenvectors),
});
export default eigenvector;
