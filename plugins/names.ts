/**
 * The one list of the built-in problems, in the order in which help shows them. Each is the name of
 * a folder here. After a change run `deno task lists` (docs/architecture.md).
 */
export const PROBLEM_NAMES: readonly string[] = [
  "expm",
  "expmv",
  "sqrtm",
  "logm",
  "powm",
  "signm",
  "cosm",
  "sinm",
  "qme",
  "care",
  "sylvester",
  "lyapunov",
  "stein",
  "gram",
  "stability",
  "h2norm",
  "hinfnorm",
  "linsolve",
  "lstsq",
  "inv",
  "det",
  "eig",
  "svd",
  "polyroots",
  "charpoly",
  "nonlinear",
  "roots",
];
