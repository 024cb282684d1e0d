import { add, BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { drawMatrix } from "../../../tests/oracle/draw.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { assertSolvesExpansion } from "../../../tests/equations/expansion.ts";
import { prepareInput } from "../../../core/plugin/mod.ts";
import { fromRows } from "../../../core/linalg/dense/mod.ts";
import cases from "../cases.ts";
import problem from "../problem.ts";
import { equationNear } from "./equation.ts";
import { standardOf } from "./routes.ts";

const doubles = (rows) => rows?.map((row) => row.map(([p, q]) => Number(p) / Number(q)));

Deno.test("a solution solves the quadratic of a point that is far from it, and not Hermitian", () => {
  forRandom(3, (random) => {
    for (const { given, solution: { re, im } } of cases.draw(random)) {
      const x = BallMatrix.exact(fromRows(doubles(re), doubles(im)));
      const point = add(
        x,
        BallMatrix.exact(drawMatrix(random, { rows: x.rows, complex: x.isComplex })),
      );
      assertSolvesExpansion(
        equationNear(standardOf(prepareInput(problem, given)), point.mid),
        point,
        x,
      );
    }
  });
});
