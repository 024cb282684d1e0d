import assert from "node:assert/strict";
import { meets } from "../../../core/ball/matrix/sets.ts";
import { resolveParams } from "../../../core/plugin/define/params.ts";
import { fixed } from "../../../tests/oracle/elementary.ts";
import { assertRoot, relativeRadius, solve } from "../../../tests/oracle/roots.ts";
import houZhang from "../methods/hou_zhang.ts";
import rump from "../methods/rump.ts";
import generators from "./mod.ts";

function generate(name, params) {
  const generator = generators.find((each) => each.name === name);
  return generator.generate(resolveParams(name, generator.params, params)).object;
}

/** The first component of each root at n = 10, times 10⁴⁰. */
const FAMILIES = [
  ["abbott-brent", {}, 30831524895963664194756548385297062480640n],
  ["boundary-value", {}, -431649825187648705768864628079699058313n],
  ["integral-equation", {}, -431649825187648705768864628079699058313n],
  ["integral-equation", { reading: "printed" }, -1819051865317937266256332955708954730011n],
];

for (const [name, params, first] of FAMILIES) {
  Deno.test(`${name} ${params.reading ?? ""} has the reference root, proved to 3e-16`, () => {
    assertRoot(solve(generate(name, params)), [first * fixed(1) / 10n ** 40n]);
    for (const n of [1, name === "integral-equation" ? 70 : 2000]) {
      assert.ok(relativeRadius(assertRoot(solve(generate(name, { ...params, n })), [])) <= 3e-16);
    }
  });

  Deno.test(`${name} ${params.reading ?? ""} needs one Krawczyk step from the refined start`, () => {
    const system = generate(name, { ...params, n: 50, refined: true }), sharp = solve(system).value;
    for (const method of [rump, houZhang]) {
      const proof = solve(system, method, { newton: false });
      assert.ok(
        proof.iterations === 1 && meets(proof.value, sharp) && relativeRadius(proof) < 1e-13,
      );
    }
  });
}
