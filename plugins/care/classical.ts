/** The classical floating-point methods. */
import type { Plugin } from "../../core/plugin/types.ts";
import eigenvector from "./classical/eigenvector.ts";
import hamiltonianSchur from "./classical/hamiltonian_schur.ts";
import minimize from "./classical/minimize.ts";
import newton from "./classical/newton.ts";
import schur from "./classical/schur.ts";
import sign from "./classical/sign.ts";
import sparseNewton from "./classical/sparse_newton.ts";

const plugins: Plugin[] = [
  eigenvector,
  schur,
  hamiltonianSchur,
  newton,
  sparseNewton,
  sign,
  minimize,
];
export default plugins;
