/** All mutants, by topic. */
import charpoly from "./catalog/charpoly.ts";
import equations from "./catalog/equations.ts";
import expm from "./catalog/expm.ts";
import functions from "./catalog/functions.ts";
import matrices from "./catalog/matrices.ts";
import nonlinear from "./catalog/nonlinear.ts";
import passes from "./catalog/passes.ts";
import products from "./catalog/products.ts";
import scalars from "./catalog/scalars.ts";
import type { Mutant } from "./mutant.ts";

const TOPICS = {
  scalars,
  functions,
  products,
  passes,
  matrices,
  expm,
  equations,
  nonlinear,
  charpoly,
};

/** The catalog, one mutant an item. */
export function catalog(): Mutant[] {
  return Object.entries(TOPICS).flatMap(([topic, targets]) =>
    targets.flatMap(({ file, tests, entries }) =>
      entries.map(([term, snippet, replacement, reason]) => (
        { topic, file, tests, term, snippet, replacement, reason }
      ))
    )
  );
}
