import { BallMatrix, defineGenerator, float, param } from "verimat";

export default defineGenerator({
  name: "family",
  problems: ["expm", "charpoly"],
  summary: "random band matrices",
  params: {
    n: param.integer(10, "order of the matrix", { min: 1, max: 4000 }),
    width: param.integer(2, "diagonals on each side of the main one", { min: 0 }),
  },
  // Draw from `random` alone, so that a seed always gives the same input.
  generate({ n, width }, random) {
    const a = float.tabulate(n, n, (i, j) => Math.abs(i - j) <= width ? random.normal() : 0);
    return { matrices: { A: BallMatrix.exact(a) } };
  },
});
