import type { Plugin } from "../../../core/plugin/mod.ts";
import elimination from "./elimination.ts";
import latentVectors from "./latent_vectors.ts";
import matrixPolynomial from "./matrix_polynomial.ts";
import minimize from "./minimize.ts";
import minimizeSylvester from "./minimize_sylvester.ts";
import newton from "./newton.ts";

const plugins: Plugin[] = [
  elimination,
  newton,
  matrixPolynomial,
  minimize,
  minimizeSylvester,
  latentVectors,
];
export default plugins;
