import assert from "node:assert/strict";
import { BallMatrix, meets, SparseBallMatrix } from "../../core/ball/matrix/mod.ts";
import { longPrecision } from "../../core/ball/long/mod.ts";
import { fromRows, tabulate } from "../../core/linalg/dense/mod.ts";
import { digitsOf, type Enclosure, prepareInput, runMethod } from "../../core/plugin/mod.ts";
import { pick } from "../../tests/oracle/draw.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import { exponential } from "../../tests/oracle/expm.ts";
import * as long from "../../tests/oracle/long.ts";
import { forRandom } from "../../tests/oracle/property.ts";
import auto from "./auto.ts";
import { expmv } from "./function.ts";
import { fromStencil } from "./generators/stencil.ts";
import { Attempts } from "./machinery/attempts.ts";
import { logNormOf } from "./machinery/log_norm.ts";
import problem from "./problem.ts";

/** Too large for the dense exponential to step in. */
const N = 1101;

function prove(A: BallMatrix, V: BallMatrix, time: string, goal = {}): Enclosure {
  const input = prepareInput(problem, { matrices: { A, V }, options: { time } });
  const { outcome } = runMethod(auto, input, goal);
  assert.ok(outcome.status === "verified", JSON.stringify(outcome).slice(0, 300));
  return outcome;
}

/** A band matrix with constant diagonals, the middle one of which is the main one. */
function band(diagonals: number[], n = N): SparseBallMatrix {
  const half = diagonals.length >> 1;
  return fromStencil(
    n,
    diagonals.length,
    (i, put) =>
      diagonals.forEach((x, k) => i + k >= half && i + k - half < n && put(i + k - half, x)),
  );
}

function unit(at: number, n = N): BallMatrix {
  return BallMatrix.exact(tabulate(n, 1, (i) => Number(i === at)));
}

function action(a: oracle.Exact, v: oracle.Exact): [oracle.Exact, oracle.Exact] {
  const { value, slack } = exponential(a, 300);
  const sizes = v.re.map((x, k) => oracle.abs(x) + oracle.abs(v.im[k]));
  return [
    oracle.multiply(value, v),
    oracle.multiply(slack, { ...v, re: sizes, im: sizes.map(() => 0n) }),
  ];
}

Deno.test("each way of the series holds the exact action, for members of the input", () => {
  forRandom(25, (random) => {
    const n = random.integer(1, 5), width = pick(random, [0, 0, 2 ** -30, 2 ** -6]);
    const draw = (cols: number): BallMatrix => {
      const part = () => tabulate(n, cols, () => random.integer(0, 2) && random.normal());
      const mid = { ...part(), im: random.integer(0, 2) ? null : part().re };
      return BallMatrix.fromParts(mid, mid.re.map((x) => Math.abs(x) * width));
    };
    const a = draw(n), v = draw(random.integer(1, 2)), sign = pick(random, [1n, -1n]);
    const times = [[sign * BigInt(random.integer(1, 40)), 3n], [sign, 10n]] as const;
    const attempts = new Attempts({ a: SparseBallMatrix.of(a), v, times });
    const logNorm = logNormOf(attempts.matrix.b, attempts.longest);
    const [x, y] = [a, v].map((each) =>
      oracle.vertex(each, (count) => random.integer(0, count - 1))
    );
    const truths = times.map(([p, q]) => action(oracle.scale(x, p, q), y));
    for (
      const attempt of [
        attempts.short({ followsSmall: false }),
        attempts.short({ followsSmall: true }),
        attempts.short({ followsSmall: false, logNorm }),
        attempts.short({ followsSmall: false, logNorm: logNorm.sharpen(1e6) ?? logNorm }),
        ...n < 3 ? [attempts.long({ followsSmall: false, precision: longPrecision(150) })] : [],
      ]
    ) attempt.run()!.forEach((found, k) => long.assertContains(found, ...truths[k]));
  });
});

Deno.test("a pure birth process has Poisson's probabilities, each to full accuracy", () => {
  const { value } = prove(band([1, -1, 0]), unit(5), "300");
  const { value: decay, slack } = exponential(oracle.exact(fromRows([[-300]])), 300);
  assert.deepEqual([...value.mid.re.slice(0, 5), ...value.rad!.slice(0, 5)], Array(10).fill(0));
  for (let k = 0, above = 1n, below = 1n; k + 5 < N; above *= 300n, below *= BigInt(++k)) {
    if (k % 50 > 0) continue;
    const entry = BallMatrix.fromParts(
      fromRows([[value.mid.re[k + 5]]]),
      value.rad!.slice(k + 5, k + 6),
    );
    oracle.assertContains(
      entry,
      oracle.scale(decay, above, below),
      oracle.scale(slack, above, below),
    );
    oracle.assertNarrow(entry, 2e-16);
  }
});

Deno.test("a generator whose rows sum to zero only within their radii loses just those", () => {
  const { pattern, values: { mid } } = band([0.1, -0.3, 0.2]);
  const typed = BallMatrix.fromParts(mid, mid.re.map((x) => Math.abs(x) * 2 ** -53));
  const { value, notes } = prove(new SparseBallMatrix(pattern, typed), unit(500), "1000");
  assert.ok(digitsOf(value) > 12.9);
  assert.match(notes![0], /radii of the input/);
});

Deno.test("radii do not grow for skew-symmetric and definite matrices, nor for a hub", () => {
  const star = fromStencil(N, 2, (i, put) => {
    if (i > 0) put(0, 1);
    else for (let j = 1; j < N; j++) put(j, 1);
  });
  const cases = [[band([1, 0, -1]), "100"], [band([-1, 4, -6, 4, -1]), "40"], [star, "1"]] as const;
  for (const [a, time] of cases) {
    const { value, notes, iterations } = prove(a, unit(600), time);
    assert.ok(
      digitsOf(value) > 15 && !notes?.length && iterations! < 4000,
      `${notes} ${iterations}`,
    );
  }
  // This one is negative semidefinite too, but its moduli do not show it.
  const { value } = prove(band([-1, -2, -3, -2, -1]), unit(600), "60");
  assert.ok(digitsOf(value) > 15);
  assert.ok(
    meets(
      prove(band([1, 0, -1]), prove(band([1, 0, -1]), unit(9), "50").value, "-50").value,
      unit(9),
    ),
  );
});

Deno.test("many digits are reached without the dense matrix, and a stiff small one with it", () => {
  const { value } = prove(band([1, 0, 0]), unit(N - 4), "1/3", { digits: 40, entrywise: true });
  const re = Array.from({ length: N }, (_, i) => [162n, 54n, 9n, 1n][i - N + 4] ?? 0n);
  long.assertContains(value, { rows: N, cols: 1, re, im: re.map(() => 0n), den: 162n });
  long.assertBits(value, 132, true);
  const stiff = expmv([[-1, 1], [1, -1]], [1, 0], { time: 1e12 });
  assert.ok(stiff.status === "verified" && stiff.normwise_digits! >= 15);
  assert.deepEqual(stiff.mid, [[0.5], [0.5]]);
});

Deno.test("the long series passes through sums beyond the range of a double", () => {
  const a = SparseBallMatrix.of(BallMatrix.exact(fromRows([[-400, 400], [400, -400]])));
  const v = BallMatrix.exact(fromRows([[2 ** 1020], [2 ** 1020]]));
  const attempts = new Attempts({ a, v, times: [[1n, 1n]] });
  const [x] = attempts.long({ followsSmall: false, precision: longPrecision(150) }).run()!;
  long.assertContains(x, oracle.exact(v.mid));
  long.assertBits(x, 120);
});

Deno.test("what cannot be afforded or held fails, and says so", () => {
  const reasonAt = (time: string): string => {
    const given = { matrices: { A: band([1, 2, 1]), V: unit(0) }, options: { time } };
    const { outcome } = runMethod(auto, prepareInput(problem, given), { params: { work: 1e8 } });
    return outcome.status === "failed" ? outcome.reason : "";
  };
  assert.match(reasonAt("1e9"), /--param work=/);
  assert.match(reasonAt("200"), /overflow/);
});

Deno.test("times come in any order and sign, and compressed rows are checked", () => {
  const a = { indptr: [0, 1, 1], indices: [1], data: [1] };
  const x = expmv(a, [0, 1], { time: [3, "-1/2", 0, 1] });
  assert.ok(x.status === "verified");
  const { time2, time3, time4 } = x.extras!;
  assert.deepEqual(
    [x, time2, time3, time4].map(({ mid }) => mid),
    [3, -0.5, 0, 1].map((t) => [[t], [1]]),
  );
  assert.throws(() => expmv(a, [0, 1], { time: "1,x" }), /time "x"/);
  assert.throws(
    () => expmv({ ...a, indices: [2] }, [0, 1]),
    /A.indices: item 0 is 2, expected 0 to 1/,
  );
  assert.throws(() => expmv({ ...a, indptr: [0, 1, 0] }, [0, 1]), /never fall/);
  assert.throws(() => expmv({ ...a, data: [NaN] }, [0, 1]), /A.data: item 0/);
  assert.throws(() => expmv({ ...a, rad: -1 }, [0, 1]), /A.rad/);
  assert.throws(() => expmv({ indptr: [0, 2], indices: [0, 0], data: [1, 1] }, [1]), /twice/);
});
