import assert from "node:assert/strict";
import { approximately, fixed, liesBetween, ORACLE } from "../../../tests/oracle/elementary.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { seededRandom } from "../../plugin/run/random.ts";
import { ball } from "../scalar/scalar.ts";
import * as elementary from "./elementary.ts";

const { ballCos, ballCosh, ballExp, ballLog, ballPi, ballSin, ballTan } = elementary;
const ofBall = (name) => elementary[`ball${name[0].toUpperCase()}${name.slice(1)}`];
const holds = ({ mid, low, rad }, value) =>
  liesBetween(value, fixed(mid, low, -rad), fixed(mid, low, rad));
const isFinite = ({ mid, low, rad }) => Number.isFinite(mid + low + rad);

/** The double nearest to a multiple of π/2, relative to its size (Muller). */
const WORST = 6381956970095103 * 2 ** 797;
const SMALL = [0, 5e-324, 1e-300, -1e-20, 0.3466, 0.75, -0.7499, Math.PI / 4, 1, -1];
const TRIGONOMETRIC = [...SMALL, Math.PI, -Math.PI / 2, 355, 1e22, WORST, -Number.MAX_VALUE];
const HYPERBOLIC = [...SMALL, 100.9, -101.1, 709.7, -709.7];
const EDGES = {
  exp: [...HYPERBOLIC, Math.LN2, -708.5, -745.1, -749.9, -750.1],
  log: [5e-324, 1e-310, 1, 1 + 2 ** -52, 1 - 2 ** -53, Math.SQRT2, 1.415, 2, Number.MAX_VALUE],
  sin: TRIGONOMETRIC,
  cos: TRIGONOMETRIC,
  tan: TRIGONOMETRIC,
  atan: [...TRIGONOMETRIC, 1 + 2 ** -52, 2 ** 201, 2 ** 202],
  sinh: HYPERBOLIC,
  cosh: HYPERBOLIC,
  tanh: HYPERBOLIC,
};

function draw(name, random) {
  const top = EDGES[name] === HYPERBOLIC || name === "exp" ? 9 : [4, 90][random.integer(0, 1)];
  const size = random.uniform() * 2 ** random.integer(-6, top);
  const mid = name === "log" || random.integer(0, 1) ? size : -size;
  return { mid, low: mid * (random.uniform() - 0.5) * 2 ** -53, rad: 0 };
}

for (const name in EDGES) {
  Deno.test(`${name} of a point holds the true value to 29 digits`, () => {
    const random = seededRandom(1),
      drawn = Array.from({ length: runs(40) }, () => draw(name, random));
    for (const x of [...EDGES[name].map((t) => ball(t)), ...drawn]) {
      const y = ofBall(name)(x), truth = ORACLE[name](fixed(x.mid, x.low));
      assert.ok(holds(y, truth), `${name}(${x.mid})`);
      assert.ok(y.rad <= 1e-29 * Math.abs(y.mid) + 1e-300, `${name}(${x.mid}) ± ${y.rad}`);
    }
  });

  Deno.test(`${name} of a ball holds the values at its ends and inside`, () => {
    const random = seededRandom(2);
    for (let i = 0; i < runs(15); i++) {
      const center = draw(name, random), most = name === "tan" ? -8 : -1;
      const rad = Math.min(Math.abs(center.mid), 4) * 2 ** random.integer(i % 2 ? -90 : -10, most);
      const y = ofBall(name)({ ...center, rad });
      const truths = [-1, 1, random.uniform()].map((t) =>
        ORACLE[name](fixed(center.mid, center.low, t * rad))
      );
      for (const truth of truths) assert.ok(holds(y, truth), `${name}(${center.mid} ± ${rad})`);
      const width = Math.abs(approximately(truths[1] - truths[0]));
      assert.ok(y.rad <= width + rad * rad + 1e-29 * Math.abs(y.mid), `${name}(${center.mid})`);
    }
  });

  Deno.test(`${name} of an unknown value is unknown`, () => {
    for (const x of [ball(NaN), ball(Infinity), ball(-Infinity), ball(1, Infinity), ball(1, NaN)]) {
      assert.ok(!isFinite(ofBall(name)(x)));
    }
  });
}

Deno.test("pi is enclosed to 32 digits", () => {
  assert.ok(holds(ballPi(), 4n * ORACLE.atan(fixed(1))));
  assert.ok(ballPi().rad < 1e-32);
});

Deno.test("a ball that leaves the domain or overflows gives no finite result", () => {
  const results = [ballLog(ball(1, 1)), ballLog(ball(-1)), ballTan(ball(1.5, 0.1))];
  for (const y of [...results, ballExp(ball(710)), ballExp(ball(0, 1e300))]) {
    assert.ok(!isFinite(y));
  }
});

Deno.test("extrema inside a ball are enclosed", () => {
  assert.ok(holds(ballCosh(ball(0.5, 2)), fixed(1)));
  assert.ok(holds(ballCos(ball(0.01, 0.02)), fixed(1)));
  assert.ok(holds(ballCos(ball(0, 0.5)), ORACLE.cos(fixed(0.5))));
  assert.deepEqual(ballSin(ball(1e10, 1e300)), ball(0, 1));
});

Deno.test("exact values stay exact", () => {
  for (const y of [ballExp(ball(0)), ballCos(ball(0))]) assert.deepEqual(y, ball(1));
  for (const y of [ballSin(ball(0)), ballLog(ball(1))]) assert.ok(y.mid === 0 && y.rad === 0);
});
