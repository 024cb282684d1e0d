import assert from "node:assert/strict";
import { multiply, trace } from "../../../core/linalg/dense/arithmetic.ts";
import { normFrobenius } from "../../../core/linalg/dense/norms.ts";
import { isHermitian, toRows } from "../../../core/linalg/dense/matrix.ts";
import { Registry } from "../../../core/plugin/registry/registry.ts";
import { seededRandom } from "../../../core/plugin/run/random.ts";
import plugins from "./mod.ts";

const registry = new Registry(plugins);
const make = (name, n, seed = 1) =>
  registry.generator(name).generate({ n }, seededRandom(seed)).matrices.A.mid;
const near = (x, y, tolerance) => assert.ok(Math.abs(x - y) <= tolerance, `${x} is not ${y}`);

// GNU Octave's gallery at order 4.
const GALLERY = {
  "helmert": [[0.5, 0.5, 0.5, 0.5], [0.7071067811865475, -0.7071067811865475, 0, 0], [
    0.4082482904638631,
    0.4082482904638631,
    -0.8164965809277261,
    0,
  ], [0.2886751345948129, 0.2886751345948129, 0.2886751345948129, -0.8660254037844387]],
  "forsythe": [[0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1], [1.4901161193847656e-08, 0, 0, 0]],
  "lesp": [[-5, 2, 0, 0], [0.5, -7, 3, 0], [0, 0.3333333333333333, -9, 4], [0, 0, 0.25, -11]],
  "triw": [[1, -1, -1, -1], [0, 1, -1, -1], [0, 0, 1, -1], [0, 0, 0, 1]],
  "ris": [[0.14285714285714285, 0.2, 0.3333333333333333, 1], [0.2, 0.3333333333333333, 1, -1], [
    0.3333333333333333,
    1,
    -1,
    -0.3333333333333333,
  ], [1, -1, -0.3333333333333333, -0.2]],
  "orthog-sine": [
    [0.4285250731243595, 0.6565385020081387, 0.5773502691896257, 0.22801342888377923],
    [0.6565385020081387, 0.22801342888377923, -0.5773502691896255, -0.4285250731243597],
    [0.5773502691896257, -0.5773502691896255, -1.6328623988631375e-16, 0.5773502691896261],
    [0.22801342888377923, -0.4285250731243597, 0.5773502691896261, -0.6565385020081387],
  ],
  "prolate": [
    [0.5, 0.3183098861837907, 1.9490859162596877e-17, -0.1061032953945969],
    [0.3183098861837907, 0.5, 0.3183098861837907, 1.9490859162596877e-17],
    [1.9490859162596877e-17, 0.3183098861837907, 0.5, 0.3183098861837907],
    [-0.1061032953945969, 1.9490859162596877e-17, 0.3183098861837907, 0.5],
  ],
  "poisson": [[4, -1, -1, 0], [-1, 4, 0, -1], [-1, 0, 4, -1], [0, -1, -1, 4]],
};

Deno.test("the fixed families agree with Octave's gallery", () => {
  for (const [name, rows] of Object.entries(GALLERY)) {
    const tolerance = name === "orthog-sine" || name === "prolate" ? 2e-16 : 0;
    const made = toRows(make(name, 4).re, 4);
    rows.forEach((row, i) => row.forEach((x, j) => near(made[i][j], x, tolerance)));
  }
});

Deno.test("poisson does not join the end of one grid line to the start of the next", () => {
  assert.deepEqual(toRows(make("poisson", 9).re, 9)[2], [0, -1, 4, 0, 0, -1, 0, 0, 0]);
});

Deno.test("random-diagonalizable has the power sums of equally spaced eigenvalues", () => {
  const a = make("random-diagonalizable", 5);
  let power = a;
  for (const sum of [0, 2.5, 0, 2.125, 0]) {
    near(trace(power).re, sum, 1e-9);
    power = multiply(power, a);
  }
});

Deno.test("rotated-blocks is dense and normal, with eigenvalues 3, 2 ± 2i, 5, 4 ± 4i", () => {
  const a = make("rotated-blocks", 6), squared = multiply(a, a);
  assert.ok(a.re.every((x) => x !== 0));
  near(trace(a).re, 20, 1e-12);
  near(trace(squared).re, 34, 1e-11);
  near(trace(multiply(squared, a)).re, 27 + 125 - 32 - 256, 1e-10);
  near(normFrobenius(a), Math.sqrt(9 + 16 + 25 + 64), 1e-12);
});

Deno.test("random-symmetric is symmetric with entries of variance 1", () => {
  const a = make("random-symmetric", 60);
  assert.ok(isHermitian(a));
  near(normFrobenius(a) / 60, 1, 0.06);
});

Deno.test("random families follow their seed", () => {
  for (const name of ["random-diagonalizable", "rotated-blocks", "random-symmetric"]) {
    assert.deepEqual(make(name, 6, 7), make(name, 6, 7));
    assert.notDeepEqual(make(name, 6, 7), make(name, 6, 8));
  }
});

Deno.test("orders that a family lacks are refused, and the others are finite", () => {
  assert.match(registry.generator("poisson").accepts({ n: 50 }), /square/);
  assert.match(registry.generator("rotated-blocks").accepts({ n: 50 }), /multiple of 3/);
  for (const generator of registry.generators()) {
    for (const n of [1, 2, 3, 9].filter((n) => generator.accepts({ n }) === true)) {
      const a = make(generator.name, n);
      assert.ok(a.rows === n && a.cols === n && a.re.every(Number.isFinite), generator.name);
    }
  }
});
