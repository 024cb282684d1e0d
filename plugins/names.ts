/**
 * The built-in problems, each with `NAME/problem.ts` and `NAME/auto.ts`. A command that needs no
 * more than those two finds them by this list, without loading every plugin.
 */
export const PROBLEM_NAMES: readonly string[] = [
  "expm",
  "sqrtm",
  "qme",
  "care",
  "sylvester",
  "lyapunov",
  "linsolve",
  "charpoly",
  "nonlinear",
];
