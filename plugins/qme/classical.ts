import type { Plugin } from "../../core/plugin/types.ts";
import elimination from "./classical/elimination.ts";
import latentVectors from "./classical/latent_vectors.ts";
import matrixPolynomial from "./classical/matrix_polynomial.ts";
import minimize from "./classical/minimize.ts";
import minimizeSylvester from "./classical/minimize_sylvester.ts";
import newton from "./classical/newton.ts";

const plugins: Plugin[] = [
  elimination,
  newton,
  matrixPolynomial,
  minimize,
  minimizeSylvester,
  latentVectors,
];
export default plugins;
