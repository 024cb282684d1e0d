import assert from "node:assert/strict";
import { Registry } from "../core/plugin/registry/registry.ts";
import * as verimat from "../mod.ts";
import plugins from "../plugins/mod.ts";

Deno.test("where the types promise a real result, complex eigenvalues leave it real", () => {
  const a = [[2, -3], [1, 1]], b = [[1, 5], [-1, 2]], identity = [[1, 0], [0, 1]];
  const anyMethod = {
    expm: [a],
    linsolve: [a, b],
    sylvester: [a, b, a],
    lyapunov: [a, b],
    charpoly: [a],
  };
  const results = Object.entries(anyMethod).flatMap(([problem, operands]) =>
    new Registry(plugins).methods(problem).map(({ name }) =>
      verimat[problem](...operands, { method: name })
    )
  );
  for (const options of [{}, { start: { re: identity, im: b } }]) {
    results.push(verimat.sqrtm(a, options), verimat.care(a, { B: b }, identity, options));
  }
  const answers = results.filter(({ status }) => status !== "failed");
  assert.ok(answers.length > results.length / 2);
  const complex = answers.filter((x) =>
    [x, x.region ?? x, ...Object.values(x.extras ?? {})].some(({ mid }) => !Array.isArray(mid))
  );
  assert.deepEqual(complex.map(({ problem, method }) => `${problem} ${method}`), []);
});
