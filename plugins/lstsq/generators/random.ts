import { defineGenerator, param } from "../../../core/plugin/mod.ts";
import { exactly, normalMatrix } from "../../../engines/families/mod.ts";

export default defineGenerator({
  name: "random-lstsq",
  problems: ["lstsq"],
  summary: "a normal A with n columns, and one normal right-hand side",
  params: {
    n: param.integer(10, "the number of unknowns", { min: 1 }),
    ratio: param.number(2, "equations for each unknown", { min: 0 }),
  },
  generate({ n, ratio }, random) {
    const rows = Math.max(1, Math.round(ratio * n));
    return exactly({ A: normalMatrix(rows, n, random), B: normalMatrix(rows, 1, random) });
  },
});
