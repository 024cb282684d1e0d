import { adjoint, hermitianPart, multiply, scale } from "../../core/linalg/dense/mod.ts";
import { solve } from "../../core/linalg/factor/mod.ts";
import { solveLyapunov } from "../../core/linalg/sylvester/mod.ts";
import { type Approximation, failed, type Failure } from "../../core/plugin/mod.ts";
import { type Driven, SINGULAR_DESCRIPTOR } from "../control/mod.ts";
import { spectrumOf, spoken } from "../equations/mod.ts";
import { approximateStein } from "./stein.ts";
import { judge } from "./sylvester_judge.ts";

/** The controllability Gramian by Bartels and Stewart's method, if the system seems stable. */
export function approximateGramian({ e, discrete, ...system }: Driven): Approximation | Failure {
  const [a, b] = [system.a, system.b].map(({ mid }) => e ? solve(e.mid, mid) : mid);
  if (!a || !b) return failed(SINGULAR_DESCRIPTOR);
  const mode = spectrumOf(a).find(({ re, im }) => !(discrete ? Math.hypot(re, im) < 1 : re < 0));
  if (mode) return failed(`the system is not stable: it has a mode at ${spoken(mode)}`);
  const c = hermitianPart(multiply(b, adjoint(b)));
  if (discrete) return approximateStein(a, c);
  const right = scale(c, -1), w = solveLyapunov(a, right);
  return judge([a, adjoint(a), right], w && hermitianPart(w));
}
