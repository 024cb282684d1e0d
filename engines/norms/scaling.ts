/** Scalings by powers of two, so that the squares in a norm stay in range. */
import { scaleByPow2 } from "../../core/ball/matrix/mod.ts";
import { levelOf } from "../eigen/mod.ts";
import { firstFinite } from "../equations/mod.ts";
import type { Realization } from "./model.ts";

/** The system with B, C and D at most about 1, whose transfer function is 2^−exponent times the given one. */
export function withUnitGains<S extends Realization>(system: S): { scaled: S; exponent: number } {
  const [ofB, ofC] = [system.b, system.c].map((x) => firstFinite(levelOf(x)));
  const exponent = Math.max(ofB + ofC, levelOf(system.d)), extra = (exponent - ofB - ofC) >> 1;
  const b = scaleByPow2(system.b, -ofB - extra), c = scaleByPow2(system.c, ofB + extra - exponent);
  return { scaled: { ...system, b, c, d: scaleByPow2(system.d, -exponent) }, exponent };
}

/** The system whose transfer function is 2^exponent times the given one. B and C share the factor. */
export function amplified(system: Realization, exponent: number): Realization {
  const half = exponent >> 1, { a, b, c, d } = system;
  return {
    a,
    b: scaleByPow2(b, half),
    c: scaleByPow2(c, exponent - half),
    d: scaleByPow2(d, exponent),
  };
}
