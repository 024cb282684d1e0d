// Written by `deno task lists`. Do not edit.
// deno-fmt-ignore-file
import type { Plugin } from "../core/plugin/mod.ts";
import expm from "./expm/mod.ts";
import expmv from "./expmv/mod.ts";
import sqrtm from "./sqrtm/mod.ts";
import logm from "./logm/mod.ts";
import powm from "./powm/mod.ts";
import signm from "./signm/mod.ts";
import cosm from "./cosm/mod.ts";
import sinm from "./sinm/mod.ts";
import qme from "./qme/mod.ts";
import care from "./care/mod.ts";
import dare from "./dare/mod.ts";
import sylvester from "./sylvester/mod.ts";
import lyapunov from "./lyapunov/mod.ts";
import stein from "./stein/mod.ts";
import gram from "./gram/mod.ts";
import stability from "./stability/mod.ts";
import h2norm from "./h2norm/mod.ts";
import hinfnorm from "./hinfnorm/mod.ts";
import c2d from "./c2d/mod.ts";
import linsolve from "./linsolve/mod.ts";
import lstsq from "./lstsq/mod.ts";
import inv from "./inv/mod.ts";
import det from "./det/mod.ts";
import eig from "./eig/mod.ts";
import svd from "./svd/mod.ts";
import polyroots from "./polyroots/mod.ts";
import charpoly from "./charpoly/mod.ts";
import nonlinear from "./nonlinear/mod.ts";
import roots from "./roots/mod.ts";

/** Every built-in plugin. */
const plugins: Plugin[] = [
  ...expm,
  ...expmv,
  ...sqrtm,
  ...logm,
  ...powm,
  ...signm,
  ...cosm,
  ...sinm,
  ...qme,
  ...care,
  ...dare,
  ...sylvester,
  ...lyapunov,
  ...stein,
  ...gram,
  ...stability,
  ...h2norm,
  ...hinfnorm,
  ...c2d,
  ...linsolve,
  ...lstsq,
  ...inv,
  ...det,
  ...eig,
  ...svd,
  ...polyroots,
  ...charpoly,
  ...nonlinear,
  ...roots,
];
export default plugins;
