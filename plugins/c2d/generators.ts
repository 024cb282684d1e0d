import type { Generator, Given } from "../../core/plugin/mod.ts";
import { randomFamily } from "../../engines/families/mod.ts";

const system = randomFamily(
  "c2d",
  "A = N, B = N, T = 1",
  (normal) => ({ A: normal(), B: normal() }),
);

const generator: Generator = {
  ...system,
  generate: (params, random): Given => ({
    ...system.generate(params, random),
    options: { time: "1" },
  }),
};
export default generator;
