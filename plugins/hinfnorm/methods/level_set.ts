import { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { longPrecision } from "../../../core/ball/long/mod.ts";
import { ldexp } from "../../../core/ball/scalar/mod.ts";
import { fromRows } from "../../../core/linalg/dense/mod.ts";
import { approximate, defineMethod, failed } from "../../../core/plugin/mod.ts";
import { NO_EIGENSYSTEM } from "../../../engines/eigen/mod.ts";
import { equivalentOf } from "../machinery/continuous.ts";
import { findPeak } from "../machinery/search.ts";
import problem from "../problem.ts";

export default defineMethod({
  problem,
  name: "level-set",
  kind: "approximation",
  summary: "level sets from the Hamiltonian's eigenvalues, with a local search, unverified",
  citation: "Bruinsma and Steinbuch, Systems & Control Letters 14 (1990)",
  run(model) {
    const equivalent = equivalentOf(model);
    if (!equivalent) return failed("E, or in discrete time A + E, is singular or nearly so");
    const peak = findPeak(equivalent.system);
    if (!peak) return failed(NO_EIGENSYSTEM);
    if (!peak.poles.every(({ re }) => re < 0)) return failed("the system seems to be unstable");
    const omega = peak.omega < Infinity ? BallMatrix.exact(fromRows([[peak.omega]])) : null;
    const frequency = equivalent.frequencyOf(omega, longPrecision(0))?.mid;
    return approximate(fromRows([[ldexp(peak.gain, equivalent.exponent)]]), {
      iterations: peak.levels,
      extras: frequency ? { frequency } : {},
    });
  },
});
