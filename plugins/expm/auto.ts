/**
 * The default exponential: balancing, then scaling and squaring of a Taylor series whose degree,
 * scaling and precision follow the input. While digits are missing it tries again, more precisely
 * or by the named methods, and keeps the intersection. See docs/proofs/expm-auto.md.
 */
import { defineMethod } from "../../core/plugin/mod.ts";
import { exponential } from "../../engines/exponential/mod.ts";
import { namedEnclosures } from "./machinery/named.ts";
import problem from "./problem.ts";

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "balancing, scaling and squaring, with degree and precision fitted to the input",
  scoped: true,
  run: ({ a }, _, goal) => exponential(a, goal, namedEnclosures),
});
