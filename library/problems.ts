// Written by `deno task lists`. Do not edit.
// deno-fmt-ignore-file
import expm from "../plugins/expm/problem.ts";
import expmv from "../plugins/expmv/problem.ts";
import sqrtm from "../plugins/sqrtm/problem.ts";
import logm from "../plugins/logm/problem.ts";
import powm from "../plugins/powm/problem.ts";
import signm from "../plugins/signm/problem.ts";
import cosm from "../plugins/cosm/problem.ts";
import sinm from "../plugins/sinm/problem.ts";
import qme from "../plugins/qme/problem.ts";
import care from "../plugins/care/problem.ts";
import dare from "../plugins/dare/problem.ts";
import sylvester from "../plugins/sylvester/problem.ts";
import lyapunov from "../plugins/lyapunov/problem.ts";
import stein from "../plugins/stein/problem.ts";
import gram from "../plugins/gram/problem.ts";
import stability from "../plugins/stability/problem.ts";
import h2norm from "../plugins/h2norm/problem.ts";
import hinfnorm from "../plugins/hinfnorm/problem.ts";
import c2d from "../plugins/c2d/problem.ts";
import linsolve from "../plugins/linsolve/problem.ts";
import lstsq from "../plugins/lstsq/problem.ts";
import inv from "../plugins/inv/problem.ts";
import det from "../plugins/det/problem.ts";
import eig from "../plugins/eig/problem.ts";
import svd from "../plugins/svd/problem.ts";
import polyroots from "../plugins/polyroots/problem.ts";
import charpoly from "../plugins/charpoly/problem.ts";
import nonlinear from "../plugins/nonlinear/problem.ts";
import roots from "../plugins/roots/problem.ts";

/** The built-in problems, for `defineMethod` and `defineCases` to refer to. */
export const problems: {
  readonly expm: typeof expm;
  readonly expmv: typeof expmv;
  readonly sqrtm: typeof sqrtm;
  readonly logm: typeof logm;
  readonly powm: typeof powm;
  readonly signm: typeof signm;
  readonly cosm: typeof cosm;
  readonly sinm: typeof sinm;
  readonly qme: typeof qme;
  readonly care: typeof care;
  readonly dare: typeof dare;
  readonly sylvester: typeof sylvester;
  readonly lyapunov: typeof lyapunov;
  readonly stein: typeof stein;
  readonly gram: typeof gram;
  readonly stability: typeof stability;
  readonly h2norm: typeof h2norm;
  readonly hinfnorm: typeof hinfnorm;
  readonly c2d: typeof c2d;
  readonly linsolve: typeof linsolve;
  readonly lstsq: typeof lstsq;
  readonly inv: typeof inv;
  readonly det: typeof det;
  readonly eig: typeof eig;
  readonly svd: typeof svd;
  readonly polyroots: typeof polyroots;
  readonly charpoly: typeof charpoly;
  readonly nonlinear: typeof nonlinear;
  readonly roots: typeof roots;
} = {
  expm,
  expmv,
  sqrtm,
  logm,
  powm,
  signm,
  cosm,
  sinm,
  qme,
  care,
  dare,
  sylvester,
  lyapunov,
  stein,
  gram,
  stability,
  h2norm,
  hinfnorm,
  c2d,
  linsolve,
  lstsq,
  inv,
  det,
  eig,
  svd,
  polyroots,
  charpoly,
  nonlinear,
  roots,
};
