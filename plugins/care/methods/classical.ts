/** The classical floating-point methods. */
import type { Plugin } from "../../../core/plugin/mod.ts";
import eigenvector from "./eigenvector.ts";
import hamiltonianSchur from "./hamiltonian_schur.ts";
import minimize from "./minimize.ts";
import newton from "./newton.ts";
import quadratic from "./quadratic.ts";
import schur from "./schur.ts";
import sign from "./sign.ts";
import sparseNewton from "./sparse_newton.ts";

const plugins: Plugin[] = [
  eigenvector,
  schur,
  hamiltonianSchur,
  newton,
  sparseNewton,
  sign,
  minimize,
  quadratic,
];
export default plugins;
