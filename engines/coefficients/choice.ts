/** The classical algorithms, for the method list and for the methods that take one as a parameter. */
import type { Matrix } from "../../core/linalg/dense/mod.ts";
import { type Param, param } from "../../core/plugin/mod.ts";
import { type Algorithm, coefficientRow } from "./polynomial.ts";
import blockFrobenius from "./algorithms/block_frobenius.ts";
import danilevski from "./algorithms/danilevski.ts";
import danilevskiExtended from "./algorithms/danilevski_extended.ts";
import eigenvalues from "./algorithms/eigenvalues.ts";
import faddeevLeverrier from "./algorithms/faddeev_leverrier.ts";
import interpolation from "./algorithms/interpolation.ts";
import krylov from "./algorithms/krylov.ts";
import leverrier from "./algorithms/leverrier.ts";

/** In the order of the thesis. */
export const ALGORITHMS: readonly Algorithm[] = [
  leverrier,
  faddeevLeverrier,
  danilevski,
  danilevskiExtended,
  blockFrobenius,
  krylov,
  interpolation,
  eigenvalues,
];

/** The parameter that names an algorithm. */
export function charpolyParam(value: Algorithm = blockFrobenius): Param<string> {
  const names = ALGORITHMS.map(({ name }) => name);
  return param.choice(value.name, "the method for characteristic polynomials", names);
}

/** The polynomial by the named algorithm, as a row; or the cause of its breakdown. */
export function charpolyBy(name: string, a: Matrix): Matrix | string {
  const row = coefficientRow(ALGORITHMS.find((algorithm) => algorithm.name === name)!, a);
  return typeof row === "string" ? `${name} gives no characteristic polynomial: ${row}` : row;
}
