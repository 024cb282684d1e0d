import assert from "node:assert/strict";
import { CARE } from "../../plugins/care/soak.ts";
import { SQRTM } from "../../plugins/sqrtm/soak.ts";
import { hasArb } from "../../tools/arb.ts";
import { drawMatrix } from "../../tests/oracle/draw.ts";
import { add, exact, multiply, scale, solve, subtract } from "../../tests/oracle/exact.ts";
import { exponential } from "../../tests/oracle/expm.ts";
import { forRandom } from "../../tests/oracle/property.ts";
import { arbExpm, arbSolve } from "./arb.ts";
import { newtonLimit } from "./equations.ts";
import { drawStyle, planted } from "./planted.ts";
import { largest, rounded } from "./rational.ts";

const ignore = !hasArb();

function assertAgrees({ value, slack }, other, otherSlack = scale(other, 0n)) {
  const gap = subtract(value, other), allowed = add(slack, otherSlack);
  assert(largest(gap) * allowed.den <= largest(allowed) * gap.den);
  assert(largest(slack) * value.den << 140n <= largest(value) * slack.den);
}

Deno.test("Arb agrees with the BigInt oracles, to its own small error", { ignore }, () => {
  forRandom(6, (random) => {
    const draw = () => exact(drawMatrix(random, { rows: 3, complex: random.uniform() < 0.5 }));
    const a = scale(draw(), 7n, 5n), b = draw(), { value, slack } = exponential(a, 400);
    assertAgrees(arbExpm(a), value, slack);
    assertAgrees(arbSolve(a, b), solve(a, b));
  });
});

Deno.test(
  "Newton's limit is the planted root, and its eigenvalues decide claims",
  { ignore },
  () => {
    forRandom(6, (random) => {
      const style = { ...drawStyle(random, 3), spectrum: "plain" };
      const x = scale(planted(random, style, { domain: "right" }), 1n, 3n), A = multiply(x, x);
      assertAgrees(newtonLimit(SQRTM, { A }, exact(rounded(x))), x);
      assert(!SQRTM.refutes({ A }, x) && SQRTM.refutes({ A }, scale(x, -1n)));
      assert(CARE.refutes({ A: x, G: scale(x, 0n) }, x));
    });
  },
);
