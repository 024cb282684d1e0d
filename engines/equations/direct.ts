/** The solver of Bartels and Stewart, which takes any spectra at the cost of Schur forms. */
import { identity, type Matrix, toComplex } from "../../core/linalg/dense/mod.ts";
import { hermitianPart } from "../../core/linalg/hermitian/mod.ts";
import {
  adjointSchur,
  schurEigenvalues,
  type SchurForm,
  toComplexSchur,
} from "../../core/linalg/schur/mod.ts";
import { sylvesterSolver } from "../../core/linalg/sylvester/mod.ts";
import { once } from "./floating.ts";
import type { Side } from "./side.ts";
import { AXIS, type Line, lineOfSide, moved, type Solver } from "./solver.ts";

/** The directions tried for a line between complex spectra: the best is missed by 6° at most. */
const DIRECTIONS = 32;

/** The least real part of turn·λ over a column of eigenvalues. */
export function leastRealPart({ re, im }: Matrix, { turn }: Line = AXIS): number {
  return re.reduce((least, x, i) => Math.min(least, turn.re * x - turn.im * (im?.[i] ?? 0)), 1 / 0);
}

/** The line with the widest margin among some directions; the axis first, if `oriented`. */
function separatingLine(forms: readonly SchurForm[], oriented: boolean): Line | null {
  const spectra = forms.map(({ t }) => schurEigenvalues(t));
  if (oriented && spectra.every((values) => leastRealPart(values) > 0)) return AXIS;
  const count = forms.some(({ t }) => t.im) ? DIRECTIONS : 2;
  let best: Line | null = null, widest = 0;
  for (let k = 0; k < count; k++) {
    const angle = 2 * Math.PI * k / count;
    const turn = { re: Math.cos(angle), im: count > 2 ? Math.sin(angle) : 0 };
    const [p, s] = spectra.map((values, i) =>
      leastRealPart(values, lineOfSide({ ...AXIS, turn }, i))
    );
    if (p + s > widest) [best, widest] = [{ turn, shift: { re: (s - p) / 2, im: 0 } }, p + s];
  }
  return best;
}

function weightOf(schur: SchurForm, line: Line): Matrix | null {
  const { q, t } = line.turn.im === 0 ? schur : toComplexSchur(schur);
  const turned = moved(t, line), form = { q: turned.im ? toComplex(q) : q, t: turned };
  const weight = sylvesterSolver(form, adjointSchur(form))(identity(t.rows));
  return weight && hermitianPart(weight);
}

/** A solver for the sides P and Sᴴ, or null if a Schur form is not found. */
export function directSolver(sides: readonly Side[], oriented: boolean): Solver | null {
  const left = sides[0].schur(), right = sides[1].schur();
  if (!left || !right) return null;
  return {
    solve: sylvesterSolver(left, adjointSchur(right)),
    weights: once(() => {
      const line = separatingLine([left, right], oriented);
      const first = line && weightOf(left, line);
      const second = first && weightOf(right, lineOfSide(line, 1));
      return second && { line, sides: [first, second] };
    }),
  };
}
