import { identity, scale } from "../../../core/linalg/dense/mod.ts";
import { defineMethod, param } from "../../../core/plugin/mod.ts";
import { byDoubling } from "../machinery/approximation.ts";
import { judged } from "../machinery/judge.ts";
import problem from "../problem.ts";

export default defineMethod({
  problem,
  name: "doubling",
  kind: "approximation",
  summary: "structure-preserving doubling, all in n×n products",
  citation: "Anderson 1978; Chu, Fan, Lin and Wang 2004",
  params: {
    shift: param.number(
      1,
      "the recursion starts at this multiple of I, after scaling; 0 needs R⁻¹",
    ),
  },
  run: (input, { shift }) =>
    judged(input, (c) =>
      byDoubling(c, scale(identity(c.a.rows), shift)) ??
        "the doubling broke down or did not converge; try another shift, or schur"),
});
