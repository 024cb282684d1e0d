/** Examples 1 to 11 of Frommer and Hashemi (2020), in that order. */
import type { Plugin } from "../../../core/plugin/mod.ts";
import forsythe from "./forsythe.ts";
import helmert from "./helmert.ts";
import lesp from "./lesp.ts";
import orthogSine from "./orthog_sine.ts";
import poisson from "./poisson.ts";
import prolate from "./prolate.ts";
import randomDiagonalizable from "./random_diagonalizable.ts";
import randomSymmetric from "./random_symmetric.ts";
import ris from "./ris.ts";
import rotatedBlocks from "./rotated_blocks.ts";
import triw from "./triw.ts";

const plugins: Plugin[] = [
  helmert,
  forsythe,
  lesp,
  randomDiagonalizable,
  triw,
  rotatedBlocks,
  ris,
  orthogSine,
  randomSymmetric,
  prolate,
  poisson,
];
export default plugins;
