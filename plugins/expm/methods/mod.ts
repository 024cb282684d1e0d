/** The methods that Frommer and Hashemi compare, and the unverified baseline. */
import type { Plugin } from "../../../core/plugin/mod.ts";
import chebyshev from "./chebyshev.ts";
import contour from "./contour.ts";
import { diagonalized } from "./diagonalized.ts";
import pade from "./pade.ts";
import padeBm from "./pade_bm.ts";
import scalingSquaring from "./scaling_squaring.ts";
import spectral from "./spectral.ts";
import taylorHorner from "./taylor_horner.ts";
import taylorPs from "./taylor_ps.ts";
import ver from "./ver.ts";

const plugins: Plugin[] = [
  taylorHorner,
  taylorPs,
  pade,
  contour,
  chebyshev,
  diagonalized(taylorHorner),
  diagonalized(taylorPs),
  diagonalized(pade),
  diagonalized(contour),
  diagonalized(chebyshev),
  spectral,
  padeBm,
  ver,
  scalingSquaring,
];
export default plugins;
