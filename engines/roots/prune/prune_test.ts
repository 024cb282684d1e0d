/** Each way of pruning, held against a root that is planted where its bounds are attained. */
import assert from "node:assert/strict";
import { FUNCTIONS } from "../../../core/ball/autodiff/mod.ts";
import { interval, intervalMiddle } from "../../../core/ball/scalar/mod.ts";
import { pick } from "../../../tests/oracle/draw.ts";
import { fixed, liesBetween, ORACLE } from "../../../tests/oracle/elementary.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { completeSystem, readDefinition } from "../../systems/mod.ts";
import { radiusOf } from "../box.ts";
import { imageOf } from "./images.ts";
import { accurateModel, AffineForms } from "./linear_model.ts";
import { lowerBound, newtonStep } from "./newton_step.ts";
import { propagate } from "./propagation.ts";
import { over, plus, times } from "./ranges.ts";
import { withSharedSteps } from "./shared_steps.ts";

const ONE = fixed(1), abs = (x) => x < 0n ? -x : x;
const has = ({ lo, hi }, t) =>
  (lo === -Infinity || fixed(lo) <= t) && (hi === Infinity || t <= fixed(hi));

Deno.test("sums, products and quotients hold their exact values, also past overflow", () => {
  forRandom(200, (random) => {
    const draw = () => random.normal() * 2 ** pick(random, [0, 0, -60, -600, 600, 1020]);
    const [a, b] = [draw(), draw()];
    const around = (t) =>
      pick(random, [interval(t), interval(t), interval(t, Infinity), interval(-Infinity, t)]);
    const x = around(a), y = around(b);
    assert.ok(has(plus(x, y), fixed(a, b)) && has(times(x, y), fixed(a) * fixed(b) / ONE));
    assert.ok(has(over(x, y), fixed(a) * ONE / fixed(b)));
  });
  assert.equal(over(interval(1), interval(0)), null);
  assert.equal(over(interval(1), interval(-1, 1), interval(-0.5, 0.5)), null);
});

Deno.test("images of unbounded ranges, and of those that leave a domain, hold their values", () => {
  for (const name in ORACLE) {
    const points = /^a(sin|cos)/.test(name)
      ? [-1, 0.5, 1]
      : name === "log"
      ? [1e-300, 1, 1e300]
      : [-800, -0.5, 0, 800];
    for (const t of points) {
      const truth = ORACLE[name](fixed(t));
      for (
        const x of [interval(-Infinity, t), interval(t, Infinity), interval(-Infinity, Infinity)]
      ) {
        const { lo, hi } = imageOf(name, x);
        assert.ok(
          liesBetween(truth, lo > -Infinity ? fixed(lo) : truth, hi < Infinity ? fixed(hi) : truth),
          `${name} ${t}`,
        );
      }
    }
  }
});

function drawTerm(random, depth) {
  if (depth === 0) return pick(random, ["x", "y", "x", "y", "0.3", "-2"]);
  const [a, b] = [depth - 1, random.integer(0, depth - 1)].map((d) => drawTerm(random, d));
  return pick(random, [
    ...["+", "-", "*", "/"].map((op) => `(${a} ${op} ${b})`),
    `(${a})^${random.integer(2, 5)}`,
    `(-${a})`,
    `${pick(random, FUNCTIONS)}(${a})`,
    `${pick(random, FUNCTIONS)}(${a})`,
    `${pick(random, ["min", "max", "atan2"])}(${a}, ${b})`,
  ]);
}

/** Two equations with a root at a corner of a box or inside, or null if one is undefined there. */
function drawPlanted(random) {
  const root = [0, 1].map(() => random.normal() * 2),
    width = pick(random, [4, 0.5, 1e-3, 1e-9, 2e-15]);
  const box = root.map((t) => {
    const [below, above] = pick(random, [[0, 1], [1, 0], [random.uniform(), random.uniform()]]);
    return interval(t - below * width, t + above * width);
  });
  const terms = [0, 1].map(() => drawTerm(random, random.integer(1, 2)));
  const equations = terms.map((term) => `${term} = ${term.replace(/\b[xy]\b/g, "$&0")}`);
  try {
    const draft = readDefinition({
      variables: ["x", "y"],
      constants: { x0: root[0], y0: root[1] },
      equations,
    });
    return {
      system: withSharedSteps(completeSystem(draft, Float64Array.from(root))),
      root,
      box,
      terms,
    };
  } catch (error) {
    assert.match(error.message, /undefined or overflows/);
    return null;
  }
}

function assertModelHolds({ slopes, centers, errors }, box, root, label) {
  const xi = box.map((side, j) =>
    radiusOf(side) > 0 ? fixed(root[j], -intervalMiddle(side)) * ONE / fixed(radiusOf(side)) : 0n
  );
  errors.forEach((error, i) => {
    if (!Number.isFinite(error + centers[i])) return;
    const sum = xi.reduce(
      (sum, t, j) => sum + fixed(slopes[2 * i + j]) * t / ONE,
      fixed(centers[i]),
    );
    assert.ok(abs(sum) <= fixed(error) + (ONE >> 1400n), label);
  });
}

Deno.test("propagation, both models and the Newton step keep a planted root", () => {
  let cuts = 0;
  forRandom(1200, (random) => {
    const planted = drawPlanted(random);
    if (!planted) return;
    const { system, root, box, terms } = planted, label = terms.join(", ");
    const keeps = (sides) => sides?.every(({ lo, hi }, j) => lo <= root[j] && root[j] <= hi);
    const cut = propagate(system, box);
    assert.ok(keeps(cut?.box), label);
    const models = [[new AffineForms(system).model(cut.ranges), cut.box], [
      accurateModel(system, box),
      box,
    ]];
    for (const [model, on] of models.filter(([model]) => model)) {
      assertModelHolds(model, on, root, label);
      const next = newtonStep(model, on);
      assert.ok(keeps(next), label);
      cuts += next.some((side, j) => radiusOf(side) < radiusOf(on[j]) / 2);
    }
  });
  assert.ok(cuts > 300, `${cuts}`);
});

Deno.test("the bound from multipliers allows for the rounding of its sums", () => {
  forRandom(60, (random) => {
    // Two rows that nearly cancel, so that the rounding errors are as large as the bound.
    const [a, c, y] = [0, 1, 2].map(() => 1 + random.uniform()), z = -y / 3;
    const slopes = Float64Array.of(a, 3 * a), centers = Float64Array.of(c, 3 * c);
    const errors = Float64Array.of(pick(random, [0, 1e-3]), 0);
    const mixed = (v) => (fixed(y) * fixed(v[0]) + fixed(z) * fixed(v[1])) / ONE;
    const bound = lowerBound({ cols: 1, slopes, centers, errors }, Float64Array.of(y, z), 0, 0);
    assert.ok(fixed(bound) <= -mixed(centers) - abs(mixed(slopes)) - mixed(errors));
  });
});

Deno.test("two constants that share a ball are not merged", () => {
  const equations = [`x*0.1${"0".repeat(60)}1 - x*0.1`, "y*2 + 2*y"];
  const { ops } = withSharedSteps(
    completeSystem(readDefinition({ variables: ["x", "y"], equations, start: [1, 1] })),
  ).tape;
  // Two unknowns, three constants, three products, a difference and a sum.
  assert.equal(ops.length, 10);
});

Deno.test("the accurate model allows for the radius of the residual", () => {
  const equations = ["x - 0.5 = 1e15 + 0.1 - 1e15 - 0.1", "y = 1"],
    box = [interval(0.5), interval(1)];
  const system = completeSystem(
    readDefinition({ variables: ["x", "y"], equations, start: [1, 1] }),
  );
  const model = accurateModel(system, box);
  assert.notEqual(model.centers[0], 0);
  assertModelHolds(model, box, [0.5, 1]);
});
