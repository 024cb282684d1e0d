/** The eigenvalue engine, as it is: see docs/proofs/eigen.md. */
import { isSelfAdjointSet } from "../../core/ball/matrix/mod.ts";
import { isPositiveDefinite } from "../../core/ball/verify/mod.ts";
import { defineMethod, failed } from "../../core/plugin/mod.ts";
import { encloseSpectrum } from "../../engines/eigen/mod.ts";
import problem from "./problem.ts";

const SYMMETRY_NOTE = "The radii of A admit members that are not Hermitian. " +
  "For real, ordered values pass --hermitian, or read decimals with --as-typed or --as-double.";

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
    if (spectrum.ordered || b || !isSelfAdjointSet(a)) return proof;
    return { ...proof, notes: [...proof.notes ?? [], SYMMETRY_NOTE] };
  },
});
