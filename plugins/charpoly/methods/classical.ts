/** The classical algorithms, for the method list and for the methods that take one as a parameter. */
import type { Matrix } from "../../../core/linalg/dense/mod.ts";
import { type Param, param } from "../../../core/plugin/mod.ts";
import { type Algorithm, coefficientRow } from "../machinery/coefficients.ts";
import blockFrobenius from "./block_frobenius.ts";
import danilevski from "./danilevski.ts";
import danilevskiExtended from "./danilevski_extended.ts";
import eigenvalues from "./eigenvalues.ts";
import faddeevLeverrier from "./faddeev_leverrier.ts";
import interpolation from "./interpolation.ts";
import krylov from "./krylov.ts";
import leverrier from "./leverrier.ts";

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
