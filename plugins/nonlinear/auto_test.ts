import assert from "node:assert/strict";
import { fromRows } from "../../core/linalg/dense/matrix.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { prepareInput } from "../../core/plugin/run/solve.ts";
import { trustRegion } from "../../engines/systems/newton/trust_region.ts";
import { MAX_DENSE } from "../../engines/systems/system.ts";
import { fixed, ORACLE } from "../../tests/oracle/elementary.ts";
import { assertRoot, ratio, relativeRadius, solve } from "../../tests/oracle/roots.ts";
import { runs } from "../../tests/oracle/runs.ts";
import houZhang from "./methods/hou_zhang.ts";
import rump from "./methods/rump.ts";
import problem from "./problem.ts";

/** Σ wₖ(x_{i+k} − r_{i+k}) + q(xᵢ³ − rᵢ³) = 0 with rᵢ = (i mod 5 + 1)/7, for the stencil w. */
function planted(n, stencil, q) {
  const equations = (x, constant) => {
    const r = x.map((_, i) => constant(i % 5 + 1).div(7)), errors = x.map((t, i) => t.sub(r[i]));
    return x.map((t, i) =>
      Object.entries(stencil).reduce(
        (sum, [k, weight]) => errors[i + Number(k)]?.mul(weight).add(sum) ?? sum,
        t.pow(3).sub(r[i].pow(3)).mul(q),
      )
    );
  };
  const root = Array.from({ length: n }, (_, i) => ratio(i % 5 + 1, 7));
  return { system: { equations, start: root.map((_, i) => (i % 5 + 1.01) / 7) }, root };
}

const STENCILS = {
  "an M-matrix": [{ "-1": -1, 0: 2, 1: -1 }, "1e-8"],
  "an indefinite matrix": [{ "-1": -1, 0: "1.99999", 1: -1 }, "1e-9"],
  "an unsymmetric one with a tiny diagonal": [{ "-1": "-1.0001", 1: 1 }, "1e-9"],
  "a fourth difference": [{ "-2": 1, "-1": -4, 0: "6.00000001", 1: -4, 2: 1 }, "1e-9"],
};

for (const [name, [stencil, q]] of Object.entries(STENCILS)) {
  Deno.test(`a band Jacobian past the dense limit is proved: ${name}`, () => {
    const { system, root } = planted(MAX_DENSE + 2, stencil, q);
    const proof = assertRoot(solve(system), root.slice(0, 50));
    assert.ok(relativeRadius(proof) <= 3e-16);
    assert.ok(proof.region.rad.every((rad) => rad > 1e-4));
  });
}

Deno.test("a band matrix too ill-conditioned in norm falls to the dense proof", () => {
  // The inverse grows like 2ⁿ, and the comparison matrix is no M-matrix.
  const equations = (x) =>
    x.map((t, i) => i % 2 ? x[i - 1].sub(t) : t.add(x[i + 1]).sub(x[i - 2]?.mul(8) ?? 2));
  const proof = solve({ equations, start: new Array(80).fill(1) });
  assertRoot(proof, Array.from({ length: 80 }, (_, i) => fixed(4 ** (i >> 1))));
});

Deno.test("a large system without a band is refused with advice", () => {
  const equations = (x) => x.map((t) => t.add(x[0]));
  assert.match(solve({ equations, start: new Float64Array(MAX_DENSE + 1) }).reason, /narrow band/);
});

Deno.test("rough starts and hard scales reach full accuracy", () => {
  const cases = [
    ["var x = 10\natan(x)", [0n]],
    ["var x = 1e-9\natan(1e10*x - 1)", [ratio(1, 1e10)]],
    ["var x = 100\nlog(x) = 1", [ORACLE.exp(fixed(1))]],
    ["var x = 2\nx^2 - 2*x + 1 = 1e-20", [fixed(1) + ratio(1, 1e10)]],
    ["var x = -1.2, y = 1\n10*(y - x^2)\n1 - x", [fixed(1), fixed(1)]],
    ["var x = 1e10, y = 1e-10\nx^2 = 9e20\ny^2 = 9e-20", [fixed(3e10), ratio(3, 1e10)]],
    ["var x = 0\nx = sin(1e22)", [ORACLE.sin(fixed(1e22))]],
    ["var x = 1\n1e300*x = 1e305", [fixed(1e5)]],
    ["var x = 2\nx^x = 27", [fixed(3)]],
  ];
  for (const [text, root] of cases) {
    assert.ok(relativeRadius(assertRoot(solve(text), root)) < 3e-16);
  }
});

Deno.test("the region follows the size of each unknown", () => {
  const { region } = solve("var x = 1e10, y = 1e-10\nx^2 = 9e20\ny^2 = 9e-20");
  assert.ok(region.rad[0] > 1e10 && region.rad[1] > 1e-10 && region.rad[1] < 3e-10);
});

Deno.test("wide parameters give nearly the range of the root", () => {
  const cases = [
    ["var x = 1\nx^2 = [1, 4]", ratio(1), ratio(2), 0.5],
    ["var x = 1\nx^2 = [0.01, 100]", ratio(1, 10), ratio(10), 4.95],
    ["var x = 1\nx = sqrt([0, 1])", 0n, ratio(1), 0.5],
    ["var x = 1\n[1, 2]*x = [3, 4]", ratio(3, 2), ratio(4), 1.25],
    ["var x = 1\nx = sin([0, 3])", 0n, ratio(1), 0.5],
  ];
  for (const [text, lo, hi, radius] of cases) {
    const proof = assertRoot(assertRoot(solve(text), [lo]), [hi]);
    assert.ok(proof.value.rad[0] < 1.05 * radius, text);
    assert.deepEqual(proof.claims, ["exists", "unique"]);
    assert.match(proof.notes[0], /width of the parameters/);
  }
});

Deno.test("coupled parameters enclose the exact root at their corners and inside", () => {
  const random = seededRandom(9);
  for (let trial = 0; trial < runs(12); trial++) {
    const [a, b] = [0, 1].map(() => random.integer(20, 90)), width = random.integer(1, 15);
    const proof = solve(`var x = ${a * b}/2500, y = ${a}/${b}
      const p = [${a}/50, ${a + width}/50], q = [${b}/50, ${b + width}/50]
      x*y + log(x/(p*q)) = p^2
      x/y + atan(p - q*y)/4 = q^2`);
    for (const s of [a, a + width, a + random.integer(0, width)]) {
      for (const t of [b, b + width]) assertRoot(proof, [ratio(s * t, 2500), ratio(s, t)]);
    }
    assert.ok(proof.value.rad[0] < 1.2 * ((a + width) * (b + width) - a * b) / 5000);
  }
});

Deno.test("a parameter is one value in all equations", () => {
  const proof = solve("var x = 1, y = 1\nconst p = [0.9, 1.1]\nx + y = p\nx - y = p");
  assert.ok(assertRoot(proof, [ratio(11, 10), 0n]).value.rad[1] < 1e-15);
});

Deno.test("uniqueness is not claimed for an enclosure that holds two roots", () => {
  const proof = solve("var x = 0\nsin(x - [-4, 4])");
  assert.ok(assertRoot(proof, [0n]).value.rad[0] > Math.PI);
  assert.deepEqual(proof.claims, ["exists"]);
  assert.equal(proof.region, undefined);
});

Deno.test("encloseNear and residual look at the given point, not at the start", () => {
  const system = prepareInput(problem, { matrices: {}, object: "var x = 1\nx^2 = 4" });
  assert.equal(problem.encloseNear(system, fromRows([[-1.9]])).value.mid.re[0], -2);
  assert.equal(problem.residual(system, fromRows([[3]])), 5);
});

Deno.test("a start that allows no step is left, with a note", () => {
  const cases = [
    ["var x = 0\ncos(x) = 0.5", [4n * ORACLE.atan(fixed(1)) / 3n]],
    ["var x = 0, y = 0, z = 0\nx*y = 2\ny*z = 6\nx*z = 3", [fixed(1), fixed(2), fixed(3)]],
    ["var x = 0\nsqrt(x) = 2", [fixed(4)]],
    ["var x = 0\nlog(-x) = 1", [-ORACLE.exp(fixed(1))]],
  ];
  for (const [text, root] of cases) {
    const proof = assertRoot(solve(text), root);
    assert.ok(relativeRadius(proof) < 3e-16);
    assert.match(proof.notes[0], /began beside it/);
  }
});

Deno.test("roots far away, past a singular Jacobian or below the noise of doubles are reached", () => {
  const cases = [
    ["var x = 1\nx^2 = 2^1000", [fixed(2 ** 500)]],
    ["var x = 1\nx^2 = 2^-1000", [fixed(2 ** -500)]],
    ["var x = 1\nexp(x) = exp(690)", [fixed(690)]],
    ["var x = 600\nexp(x) = 2", [ORACLE.log(fixed(2))]],
    ["var x = 1.1, y = 1\nx*y = 6\nx + y = 5", [fixed(3), fixed(2)]],
    ["var x = 1, y = 1\nx*y = 2^-100\nx = 2^-132*y", [fixed(2 ** -116), fixed(2 ** 16)]],
    ["var x = 1\nlog(1 + x) = 1e-20", [ORACLE.exp(ratio(1, 1e20)) - fixed(1)]],
  ];
  for (const [text, root] of cases) {
    assert.ok(relativeRadius(assertRoot(solve(text), root)) < 3e-16, text);
  }
});

Deno.test("a root beyond a near miss comes with a note, and none replaces a multiple one", () => {
  const { notes } = assertRoot(solve("var x = 1.5\n(x^2 - 2*x + 1 + 1e-6)*(x - 5)"), [fixed(5)]);
  assert.match(notes[0], /may not be the nearest: it was reached by continuation/);
  assert.match(solve("var x = 1.5\n(x^2 - 2*x + 1)*(x - 5)").reason, /may be multiple/);
  const system = prepareInput(problem, { matrices: {}, object: "var x = 0\n(x^2 + 0.1)*(x - 5)" });
  assert.equal(problem.encloseNear(system, fromRows([[0.5]])).status, "failed");
});

Deno.test("parameters are blamed only where their middle has a proof", () => {
  assert.match(solve("var x = 1\nx^2 = [-1, 3]").reason, /proved for the middle .* too wide/);
  assert.doesNotMatch(solve("var x = 1\n[1, 2]*(x - 1)^2").reason, /parameters/);
});

Deno.test("derivatives that cancel in doubles are taken in extended precision", () => {
  let c = [1n];
  for (let k = 1n; k <= 20n; k++) c = [...c, 0n].map((x, i) => x - k * (c[i - 1] ?? 0n));
  const wilkinson = c.map((x, i) => `${x}*x^${20 - i}`).join(" + ");
  for (let k = 1; k <= 20; k++) {
    const proof = assertRoot(solve(`var x = ${k}.1\n${wilkinson}`), [fixed(k)]);
    assert.ok(relativeRadius(proof) < 3e-16);
  }
  // Both roots lie in the result, which is rounded to doubles.
  const pair = assertRoot(solve("var x = 2\n(x - 1)^2 = 1e-40"), [fixed(1) + ratio(1, 1e20)]);
  assert.deepEqual(pair.claims, ["exists"]);
});

Deno.test("the region of a root near 0 is not limited to the root's size", () => {
  assert.ok(solve("var x = 1\nexp(x) - 1 = 1e-25").region.rad[0] >= 1);
  const { region } = solve("var x = 0\n(x - 1e-25)*(x - 1e-3)");
  assert.ok(region.rad[0] > 1e-4 && region.rad[0] < 1e-3);
});

Deno.test("bisection serves small components, and passes over parameters that do not matter", () => {
  const idle = " + [0, 1e-9]".repeat(6);
  const cases = [
    [`var x = 1\nx^2 = [0.01, 100]${idle}`, ratio(1, 10), ratio(10), 4.95],
    ["var x = 1, y = 1\nx^2 = [1e-6, 4e-6]\ny = [1e6, 2e6]", ratio(1, 1e3), ratio(2, 1e3), 5e-4],
    ["var x = 0\nx - [0, 0.9]*sin(x) = [0, 3]", 0n, ratio(3), 1.54],
  ];
  for (const [text, lo, hi, radius] of cases) {
    const proof = assertRoot(assertRoot(solve(text), [lo]), [hi]);
    assert.ok(proof.value.rad[0] < 1.05 * radius, text);
  }
});

Deno.test("a band that the order of the equations hides is found", () => {
  const n = MAX_DENSE + 2, root = Array.from({ length: 50 }, (_, i) => ratio(i % 5 + 1, 7));
  // A ring, with its equations in reverse, so that no diagonal dominates.
  const equations = (x, constant) => {
    const errors = x.map((t, i) => t.sub(constant(i % 5 + 1).div(7)));
    return errors.map((e, i) => e.mul(3).add(errors.at(i - 1)).sub(errors[(i + 1) % n].pow(3)))
      .reverse();
  };
  const proof = assertRoot(solve({ equations, start: new Float64Array(n).fill(0.4) }), root);
  assert.ok(relativeRadius(proof) <= 3e-16);
});

Deno.test("a root beside a kink is proved, and one on a kink or a cut is not", () => {
  const text = "var x = 0, y = 1\nconst max = 3\nabs(x) + max(y, 1/2) = max\natan2(y, x) = pi/4";
  assertRoot(solve(text), [fixed(1.5), fixed(1.5)]);
  const equations = ([x, y]) => [x.abs().add(y.max(0.5).min(9)).sub(3), y.atan2(x).sub("pi/4")];
  assertRoot(solve({ equations, start: [1, 1] }), [fixed(1.5), fixed(1.5)]);
  assert.match(solve("var x = 1\n2*x + abs(x)").reason, /abs in equation 1 may be at its kink/);
  assert.match(solve("var y = 0\natan2(y, -1) = pi").reason, /atan2 in equation 1 .* cut/);
  assert.ok(assertRoot(solve("var x = 2\nabs(x) = 1"), [fixed(1)]).region.rad[0] < 1);
});

Deno.test("auto proves what a named method proves, with a box at most 2% wider", () => {
  const random = seededRandom(4);
  let compared = 0;
  for (let trial = 0; trial < runs(12); trial++) {
    const variables = ["x", "y", "z"].slice(random.integer(0, 2));
    const width = 10 ** -random.integer(2, 12), middle = () => 4 * random.uniform() - 2;
    const factor = (c = middle()) => `[${c}, ${c + width}]`;
    const equations = variables.map((own) =>
      `${variables.map((x) => `${factor()}*sin(${x})`).join(" + ")} + ${own}^3 = ${factor()}`
    );
    const system = { variables, equations, start: variables.map(() => middle()) };
    for (const named of [rump, houZhang].map((method) => solve(system, method))) {
      if (named.status === "failed") continue;
      const { value } = assertRoot(solve(system), []);
      assert.ok(Math.max(...value.radii()) <= 1.02 * Math.max(...named.value.radii()));
      compared++;
    }
  }
  assert.ok(compared >= 8);
});

Deno.test("the search ends where rounding makes a trust region's step exceed its radius", () => {
  const system = "var x = 1, y = 3e200\nx^2 = 2\n(1e-200*y)^2 + x = 1";
  const input = prepareInput(problem, { matrices: {}, object: system });
  assert.ok(trustRegion(input, 50).every(Number.isFinite));
});
