import assert from "node:assert/strict";
import { read, refuses } from "../../../tests/formats/helpers.ts";
import { holds } from "../../../tests/formats/rational.ts";

Deno.test("a radius widens the typed entry by at least the typed amount", async () => {
  const cases = [
    [{ radius: "0.3" }, "0.3", "0.3"],
    [{ radius: "30%" }, "0.21", "0"],
    [{ "relative-radius": "0.3" }, "0.21", "0"],
    [{ radius: "1/3", "relative-radius": "1/7" }, "13/30", "1/3"],
  ] as const;
  for (const [setting, rad, atZero] of cases) {
    const [first, second] = (await read("[-0.7 0]", setting)).matrix.rad!;
    assert.ok(holds({ re: -0.7, rad: first }, { re: "-0.7", rad }));
    assert.ok(holds({ rad }, { rad: first * (1 - 1e-14) }));
    assert.ok(holds({ rad: second }, { rad: atZero }) && (atZero !== "0" || second === 0));
  }
});

Deno.test("a relative radius is of a complex entry's modulus", async () => {
  const [rad] = (await read("[3+4i]", { "relative-radius": "0.25" })).matrix.rad!;
  assert.ok(rad >= 1.25 && rad < 1.25 + 1e-14);
});

Deno.test("a radius that is negative or no number is refused", async () => {
  for (const radius of ["-1", "wide", "%"]) await refuses("1", /Cannot set --radius/, { radius });
});
