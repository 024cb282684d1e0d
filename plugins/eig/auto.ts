/** The eigenvalue engine, as it is: see docs/proofs/eigen.md. */
import { lengthen, longPrecision } from "../../core/ball/long/mod.ts";
import { adjoint, type BallMatrix, isSelfAdjointSet, meets } from "../../core/ball/matrix/mod.ts";
import { isPositiveDefinite } from "../../core/ball/verify/mod.ts";
import { defineMethod, failed } from "../../core/plugin/mod.ts";
import { encloseSpectrum } from "../../engines/eigen/mod.ts";
import problem from "./problem.ts";

const SYMMETRY_NOTE = "The radii of A admit members that are not Hermitian. " +
  "For real, ordered values pass --hermitian, or read decimals with --as-typed or --as-double.";

/** Formulas are evaluated anew only above the least long precision. */
const LEAST_SLICES = longPrecision(0).slices + 1;

/** Whether typed entries, whose doubles are Hermitian, prove not to be at a result's precision. */
function hidesAsymmetry(x: BallMatrix | undefined, { long }: BallMatrix): boolean {
  if (!x?.recipe || x.recipe.ratios) return false;
  const fine = lengthen(x, { slices: Math.max(LEAST_SLICES, long?.slices ?? 0) });
  return !meets(fine, adjoint(fine));
}

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "block diagonalization with a fixed-point proof, refined at rising precision",
  run(input, _, goal) {
    const { a, b, hermitian, vectors } = input;
    if (hermitian && b && !isPositiveDefinite(b)) {
      return failed("B is not proved positive definite, as the option hermitian needs");
    }
    const found = encloseSpectrum(input, goal, { vectors });
    if (found.status === "failed") return found;
    const { spectrum, ...proof } = found;
    if (hermitian && [a, b].some((x) => hidesAsymmetry(x, proof.value))) {
      return failed("the entries as typed are not Hermitian, as the option hermitian needs");
    }
    if (spectrum.ordered || b || !isSelfAdjointSet(a)) return proof;
    return { ...proof, notes: [...proof.notes ?? [], SYMMETRY_NOTE] };
  },
});
