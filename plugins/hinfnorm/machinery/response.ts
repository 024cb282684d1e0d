/** The frequency response in floating point, at O(n²) for each input and frequency. */
import { scoped } from "../../../core/kernel/mod.ts";
import {
  add,
  addIdentity,
  adjoint,
  type Complex,
  entryAt,
  indices,
  type Matrix,
  maxAbs,
  multiply,
  pick,
  scale,
  toComplex,
} from "../../../core/linalg/dense/mod.ts";
import { solveTriangular } from "../../../core/linalg/factor/mod.ts";
import { hermitianEigen, singularValues } from "../../../core/linalg/hermitian/mod.ts";
import { complexSchur } from "../../../core/linalg/schur/mod.ts";
import type { Realization } from "../../../engines/norms/mod.ts";

/** The largest singular value at a frequency, which may be infinite. */
export interface Sample {
  readonly omega: number;
  readonly gain: number;
  /** A positive multiple of the gain's derivative. */
  readonly slope: number;
}

/** The poles of a system, and its response. */
export interface Response {
  readonly poles: readonly Complex[];
  at(omega: number): Sample;
}

/** Null if there is no Schur form. */
export function responseOf({ a, b, c, d }: Realization<Matrix>): Response | null {
  const form = complexSchur(a), n = a.rows;
  if (!form) return null;
  const opposite = toComplex(scale(form.t, -1));
  const drive = toComplex(multiply(adjoint(form.q), b)), output = multiply(c, form.q);
  const at = (omega: number): Sample => {
    if (omega === Infinity) return { omega, gain: singularValues(d)?.[0] ?? NaN, slope: 0 };
    const shifted = addIdentity(opposite, { re: 0, im: omega }),
      x = solveTriangular(shifted, drive);
    const transfer = add(multiply(output, x), d), size = maxAbs(transfer) || 1;
    const g = scale(transfer, 1 / size), found = hermitianEigen(multiply(adjoint(g), g));
    if (!found) return { omega, gain: NaN, slope: 0 };
    // G′ = −iC(iω − A)⁻²B, and the derivative of ‖Gv‖² is 2·Re (Gv)ᴴG′v.
    const v = pick(found.vectors, indices(g.cols), [g.cols - 1]);
    const change = multiply(output, solveTriangular(shifted, multiply(x, v)));
    const slope = entryAt(multiply(adjoint(multiply(g, v)), change), 0).im;
    return { omega, gain: size * Math.sqrt(found.values[g.cols - 1]), slope };
  };
  return {
    poles: indices(n).map((i) => entryAt(form.t, i * n + i)),
    at: (omega): Sample => scoped(() => at(omega)),
  };
}
