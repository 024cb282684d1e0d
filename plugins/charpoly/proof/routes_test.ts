import assert from "node:assert/strict";
import {
  bigAdd,
  bigNeg,
  bigPoint,
  bigWiden,
  centerSize,
} from "../../../core/ball/long/big_disc.ts";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { wideToNumber } from "../../../core/ball/scalar/wide.ts";
import { tabulate } from "../../../core/linalg/dense/matrix.ts";
import { seededRandom } from "../../../core/plugin/run/random.ts";
import { assertInDisc, berkowitz, dyadicOf } from "../../../tests/oracle/charpoly.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { centersOf, integerMatrix } from "./integer_matrix.ts";
import { exactCharpoly, planExact } from "./multimodular.ts";
import { primeFields } from "../../../engines/modular/mod.ts";
import { enclosePolynomial } from "./routes.ts";
import { balanced, crudeRadii, sharpEnclosure } from "./sensitivity.ts";
import { spectralEnclosure } from "./spectral.ts";

const exact = (a, count = a.rows + 1) =>
  exactCharpoly(planExact(integerMatrix(centersOf(a)), count));
const ROUTES = {
  spectral: (a) => spectralEnclosure(a),
  polished: (a) => spectralEnclosure(a, true),
  sharp: (a) => sharpEnclosure(balanced(a)),
  crude: (a) => {
    const radii = crudeRadii(balanced(a));
    return exact(a).map((c, k) => bigWiden(c, radii[k]));
  },
  chosen: (a) => enclosePolynomial(a, { digits: 15, budget: 1e9 }).polynomial,
};

function assertHolds(p, truth, what) {
  p.forEach((c, k) =>
    assertInDisc(truth[k], [c, dyadicOf(c.rad.fraction, 0, c.rad.exponent)], `${what}: c${k}`)
  );
}

const SHAPES = [
  (random) => () => random.normal(),
  (random) => () => random.uniform() < 0.6 ? 0 : random.integer(-2, 2),
  (random) => (i, j) => random.normal() * 2 ** (40 * (i - j)),
  (random) => (i) => random.normal() * 2 ** (-9 * i),
  (random) => (i, j) => i === j ? random.normal() : 1e-9 * random.normal(),
  (random) => (i, j) => Math.abs(i - j) > 1 ? 0 : i > j ? 0.01 : 1 + random.uniform(),
  (random) => (i, j) => i <= j ? random.normal() : 0,
  (random) => () => 2 ** 300 * random.normal(),
  (random) => () => 2 ** -1060 * random.normal(),
  () => (i, j) => 1 / (i + j + 1),
];

function draw(random, trial) {
  const n = random.integer(1, 7), entry = SHAPES[trial % SHAPES.length](random);
  const re = tabulate(n, n, entry);
  return random.uniform() < 0.3 ? { ...re, im: tabulate(n, n, entry).re } : re;
}

Deno.test("the modular route is exact, also with a trailing part and for a few coefficients", () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < runs(100); trial++) {
    const mid = draw(random, trial), count = random.integer(1, mid.rows + 1);
    const low = { ...mid, re: mid.re.map((x) => trial % 3 ? 0 : x * 1e-17 * random.normal()) };
    const a = BallMatrix.fromParts(mid, null, low), truth = berkowitz(mid, low);
    for (const p of [exact(a), exact(a, count)]) {
      assert.ok(p.length >= count && p.every(({ rad }) => rad.fraction === 0));
      assertHolds(p, truth, `trial ${trial}`);
    }
  }
});

Deno.test("the modular route holds where Hadamard's bound is met, and where a prime is a pivot", () => {
  const parity = (x) => x === 0 ? 1 : (x & 1 ? -1 : 1) * parity(x >> 1);
  const { p } = primeFields(6).next().value;
  const hadamards = [1, 3, 255, 2 ** 53 - 1].map((t) =>
    tabulate(8, 8, (i, j) => t * parity(i & j))
  );
  for (const mid of [...hadamards, tabulate(4, 4, (i, j) => i === j + 1 ? p : i * j + 1)]) {
    assertHolds(exact(BallMatrix.exact(mid)), berkowitz(mid), "the exact polynomial");
  }
});

Deno.test("reduction is exact up to the largest sum that it may get", () => {
  for (const terms of [3, 102, 5000]) {
    const field = primeFields(terms).next().value, largest = Math.floor(field.p / 2 + 2);
    assert.ok(terms * largest * largest <= 2 ** 52 && field.p % 4 === 1);
    for (const x of [2 ** 52, 1 - 2 ** 52, terms * largest * largest]) {
      assert.ok(Math.abs(field.reduce(x)) <= largest);
      assert.equal((BigInt(x) - BigInt(field.reduce(x))) % BigInt(field.p), 0n);
    }
  }
});

Deno.test("every route holds members on the boundary of narrow and wide sets", () => {
  const random = seededRandom(2);
  let spectral = 0;
  for (let trial = 0; trial < runs(120); trial++) {
    const mid = draw(random, trial), width = [0, 1e-16, 1e-6, 0.01, 2][random.integer(0, 4)];
    const onlyDiagonal = random.uniform() < 0.3;
    const rad = mid.re.map((x, at) =>
      onlyDiagonal && at % (mid.rows + 1) ? 0 : Math.abs(x) * width
    );
    const a = BallMatrix.fromParts(mid, rad);
    const members = [0, 0.5, 0.5, 1].map((share) => {
      const change = rad.map((r) => random.uniform() < share ? r : -r), none = rad.map(() => 0);
      const turned = mid.im && random.uniform() < 0.5;
      return berkowitz(mid, { ...mid, re: turned ? none : change, im: turned ? change : null });
    });
    for (const [name, route] of Object.entries(ROUTES)) {
      const p = route(a);
      if (p && name === "spectral") spectral++;
      if (p) members.forEach((truth) => assertHolds(p, truth, `${name}, trial ${trial}`));
      else assert.ok(name === "spectral" || name === "polished");
    }
  }
  assert.ok(spectral > 0.8 * runs(120));
});

Deno.test("the radii are those of the worst vertex, which the routes must reach and barely pass", () => {
  const random = seededRandom(3);
  for (const [width, excess] of [[1e-12, 1.001], [0.3, 12]]) {
    const mid = tabulate(3, 3, () => random.normal());
    const rad = mid.re.map(() => width * random.uniform()), a = BallMatrix.fromParts(mid, rad);
    const vertices = Array.from(
      { length: 512 },
      (_, bits) => berkowitz(mid, { ...mid, re: rad.map((r, at) => bits >> at & 1 ? r : -r) }),
    );
    for (const [name, route] of Object.entries(ROUTES)) {
      const p = route(a);
      vertices.forEach((truth) => assertHolds(p, truth, name));
      if (name === "spectral" || name === "crude" || (name === "polished" && width > 0.1)) continue;
      p.forEach((c, k) => {
        const distances = vertices.map(({ [k]: { re, im, exponent } }) =>
          wideToNumber(centerSize(bigAdd(c, bigNeg(bigPoint(re, im, exponent)))))
        );
        assert.ok(wideToNumber(c.rad) <= excess * Math.max(...distances), `${name}: c${k}`);
      });
    }
  }
});

Deno.test("circles hold the worst member for each coefficient when eigenvalues cancel", () => {
  const n = 24, random = seededRandom(4), width = 2 ** -30;
  const diagonal = (entry) => tabulate(n, n, (i, j) => i === j ? entry(i) : 0);
  const mid = diagonal((i) => (i % 2 ? -1 : 1) * random.integer(8, 16) / 8);
  const p = spectralEnclosure(BallMatrix.fromParts(mid, diagonal(() => width).re));
  const values = (change) => berkowitz(mid, change).map((c) => ({ ...c, rad: p[0].rad }));
  const center = values(diagonal(() => 0));
  const slopes = Array.from(
    { length: n },
    (_, i) =>
      values(diagonal((j) => i === j ? width : 0)).map((c, k) => bigAdd(c, bigNeg(center[k]))),
  );
  for (const k of [1, 2, 7, 12, 13, 23, 24]) {
    const worst = values(diagonal((i) => slopes[i][k].re < 0n ? -width : width));
    assertHolds(p, worst, "the diagonalization");
    const reach = wideToNumber(centerSize(bigAdd(worst[k], bigNeg(center[k]))));
    assert.ok(wideToNumber(p[k].rad) < 30 * reach, `c${k}`);
  }
});
