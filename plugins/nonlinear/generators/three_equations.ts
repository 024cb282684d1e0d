import { defineGenerator, type Generator, type Given } from "../../../core/plugin/mod.ts";

/** Example 5.1 of Hou and Zhang, with their start. */
const threeEquations: Generator = defineGenerator({
  name: "three-equations",
  problems: ["nonlinear"],
  summary: "three transcendental equations with the root (1/2, 0, −π/6)",
  generate: (): Given => ({
    matrices: {},
    object: {
      variables: ["x1", "x2", "x3"],
      equations: [
        "3*x1 - cos(x2*x3) - 1/2",
        "x1^2 - 81*(x2 + 0.1)^2 + sin(x3) + 1.06",
        "exp(-x1*x2) + 20*x3 + (10*pi - 3)/3",
      ],
      start: [0.500000002581808, -0.000028492129453, -0.523599487583918],
    },
  }),
});
export default threeEquations;
