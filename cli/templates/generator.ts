import type { Template } from "./template.ts";

/** A family of random matrices, and a spec that takes their exponentials. */
export default function generatorTemplate(name: string): Template {
  const plugin = `import { BallMatrix, defineGenerator, float, param } from "verimat";

export default defineGenerator({
  name: "${name}",
  problems: ["expm", "charpoly"],
  summary: "random band matrices",
  params: {
    n: param.integer(10, "order of the matrix", { min: 1, max: 4000 }),
    width: param.integer(2, "diagonals on each side of the main one", { min: 0 }),
  },
  // Draw from \`random\` alone, so that a seed always gives the same input.
  generate({ n, width }, random) {
    const a = float.tabulate(n, n, (i, j) => Math.abs(i - j) <= width ? random.normal() : 0);
    return { matrices: { A: BallMatrix.exact(a) } };
  },
});
`;
  const spec = `problem: expm
inputs:
  - { generator: "${name}", n: [10, 20, 40] }
methods: [auto, taylor-ps]
charts:
  - { x: n, y: digits }
  - { x: n, y: seconds, scale: log }
`;
  return { plugin, spec };
}
