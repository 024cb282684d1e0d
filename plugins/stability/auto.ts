import { defineMethod } from "../../core/plugin/mod.ts";
import { encloseStability } from "../../engines/stability/mod.ts";
import problem from "./problem.ts";

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "proved eigenvalues, and where radii blur them, Lyapunov's inequality and inertia",
  scoped: true,
  run: (loop, _, goal) => encloseStability(loop, goal),
});
