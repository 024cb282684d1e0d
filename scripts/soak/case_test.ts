import assert from "node:assert/strict";
import { hasArb } from "../../tools/arb.ts";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { widen } from "../../core/ball/matrix/sets.ts";
import { Registry } from "../../core/plugin/registry/registry.ts";
import plugins from "../../plugins/mod.ts";
import { runCase } from "./case.ts";
import { drawTrial, problemOf, SOURCES } from "./draw.ts";

const registry = new Registry(plugins), ignore = !hasArb();

/** What the soak says of the first small input on which it catches the altered `auto`. */
function firstMiss(problem, alter, kind = /./) {
  const auto = registry.method(problem, "auto");
  const altered = { ...auto, run: (...given) => alter(auto.run(...given), ...given) };
  for (let seed = 0; seed < 6000; seed++) {
    const trial = problemOf(seed) === problem && drawTrial(seed);
    if (!trial || trial.n > 3 || !kind.test(trial.kind)) continue;
    const verdict = runCase(altered, trial);
    if (verdict.status !== "missed") continue;
    assert.notEqual(runCase(auto, trial).status, "missed");
    return verdict.detail;
  }
  return "no miss";
}

const ifProved = (change) => (outcome) =>
  outcome.status === "verified" ? { ...outcome, ...change(outcome) } : outcome;

Deno.test("the soak has inputs for every problem", () => {
  assert.deepEqual(Object.keys(SOURCES).sort(), registry.problems().map((p) => p.name).sort());
});

Deno.test("the soak notices radii that are halved, for every problem", { ignore }, () => {
  const halve = ifProved(({ value: { mid, low, rad } }) => ({
    value: BallMatrix.fromParts(mid, rad && rad.map((r) => r / 2), low),
  }));
  for (const problem in SOURCES) {
    assert.match(firstMiss(problem, halve), /times the radius/, problem);
  }
});

Deno.test("the soak notices a miss that rounding the midpoint hides", { ignore }, () => {
  const astray = ifProved(({ value: { mid, low, rad } }) => ({
    value: BallMatrix.fromParts(mid, rad, low && { ...low, re: low.re.map((x) => 2 * x) }),
  }));
  assert.match(firstMiss("sylvester", astray, /^plain$/), /^before rounding, the error/);
});

Deno.test("the soak notices false claims", { ignore }, () => {
  const claiming = (claim) => ifProved(({ claims }) => ({ claims: [...claims, claim] }));
  assert.match(firstMiss("qme", claiming("minimal"), /^edge/), /"minimal" is false/);
  assert.match(firstMiss("sqrtm", claiming("real")), /"real" is false/);
  const misprint = ifProved(({ exact }) => ({ exact: exact && [exact[0].with(0, "1+1i")] }));
  assert.match(firstMiss("charpoly", misprint), /"exact" is false/);
  const boastful = ifProved(({ region }) => ({ region: region && widen(region, 1e3) }));
  for (const problem of ["sqrtm", "qme", "care", "nonlinear"]) {
    assert.match(firstMiss(problem, boastful), /"unique" is false/, problem);
  }
});

Deno.test("the soak notices a proof where there is nothing to prove", { ignore }, () => {
  const edges = [
    ["sqrtm", "principal", /^edge$/],
    ["care", "stabilizing", /^edge$/],
    ["sylvester", "unique", /^edge$/],
    ["lyapunov", "unique", /^edge$/],
    ["linsolve", "unique", /^singular/],
    ["nonlinear", "exists", /^fold/],
  ];
  for (const [problem, claim, kind] of edges) {
    const bluff = (outcome, input) => {
      if (outcome.status === "verified") return outcome;
      const n = registry.problem(problem).size(input), rows = problem === "nonlinear" ? 1 : n;
      const value = widen(BallMatrix.zeros(rows, input.b?.cols ?? n), 1e300);
      return { status: "verified", value, claims: [claim] };
    };
    assert.match(firstMiss(problem, bluff, kind), new RegExp(`"${claim}" is false`), problem);
  }
});
