import type { Problem } from "../core/plugin/define/types.ts";
import care, { type CareInput } from "../plugins/care/problem.ts";
import charpoly, { type CharpolyInput } from "../plugins/charpoly/problem.ts";
import expm, { type ExpmInput } from "../plugins/expm/problem.ts";
import linsolve, { type LinsolveInput } from "../plugins/linsolve/problem.ts";
import lyapunov, { type LyapunovInput } from "../plugins/lyapunov/problem.ts";
import nonlinear from "../plugins/nonlinear/problem.ts";
import qme, { type QmeInput } from "../plugins/qme/problem.ts";
import sqrtm, { type SqrtmInput } from "../plugins/sqrtm/problem.ts";
import sylvester, { type SylvesterInput } from "../plugins/sylvester/problem.ts";

/** The built-in problems, for `defineMethod` and `defineCases` to refer to. */
export const problems: {
  readonly expm: Problem<ExpmInput>;
  readonly sqrtm: Problem<SqrtmInput>;
  readonly qme: Problem<QmeInput>;
  readonly care: Problem<CareInput>;
  readonly sylvester: Problem<SylvesterInput>;
  readonly lyapunov: Problem<LyapunovInput>;
  readonly linsolve: Problem<LinsolveInput>;
  readonly charpoly: Problem<CharpolyInput>;
  readonly nonlinear: typeof nonlinear;
} = { expm, sqrtm, qme, care, sylvester, lyapunov, linsolve, charpoly, nonlinear };
