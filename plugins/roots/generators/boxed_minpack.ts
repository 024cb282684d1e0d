/** Two systems of Moré, Garbow and Hillstrom, with a box in place of the start. */
import { defineGenerator, type Generator, type Given, param } from "../../../core/plugin/mod.ts";
import { MORE_GARBOW_HILLSTROM } from "../../../engines/systems/gallery/mod.ts";

function boxed(name: string, summary: string, usual: { n: number; radius: number }): Generator {
  return defineGenerator({
    name,
    problems: ["roots"],
    summary,
    params: {
      n: param.integer(usual.n, "the number of unknowns", { min: 1, max: 200 }),
      radius: param.number(usual.radius, "each unknown ranges this far from 0", { min: 0 }),
    },
    generate({ n, radius }): Given {
      const { start, ...formulas } = MORE_GARBOW_HILLSTROM[name](n);
      const variables = start.map((_, i) => `x${i + 1}`), box = start.map(() => [-radius, radius]);
      return { matrices: {}, object: { variables, ...formulas, box } };
    },
  });
}

/** It has two real roots for even n. For odd n from 3 on there is a third, whose last entry exceeds n + 1. */
export const brownBox: Generator = boxed("brown-almost-linear", "Brown's almost-linear system", {
  n: 5,
  radius: 10,
});

/** It has one root. */
export const broydenBox: Generator = boxed("broyden-banded", "Broyden's banded cubic system", {
  n: 10,
  radius: 100,
});
