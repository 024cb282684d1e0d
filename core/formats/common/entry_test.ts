import assert from "node:assert/strict";
import { holds } from "../../../tests/formats/rational.ts";
import { type Entry, parseEntry } from "./entry.ts";

Deno.test("complex entries read in every spelling", () => {
  const spellings = {
    "1+2i": [1, 2],
    "(1+2j)": [1, 2],
    "1 - 2I": [1, -2],
    "(1e+1+-2j)": [10, -2],
    "\u22121E+1\u22125e-1J": [-10, -0.5],
    "2.5j": [0, 2.5],
    "-i": [0, -1],
    "1+i": [1, 1],
    "1.0 + 2.0im": [1, 2],
    "1/2-1/4*i": [0.5, -0.25],
  };
  for (const [text, [mid, im]] of Object.entries(spellings)) {
    assert.deepEqual([text, parseEntry(text)], [text, { mid, im, rad: 0 }]);
  }
});

Deno.test("a complex entry's disc holds both typed parts", () => {
  const { mid, im, rad } = parseEntry("0.1-0.7i") as Entry;
  assert.ok(holds({ re: mid, im, rad }, { re: "0.1", im: "-0.7" }) && rad < 5e-17);
});

Deno.test("doubtful spellings are no entries", () => {
  for (
    const text of ["(5)", "1/2i", "1+2", "2i+1", "1 2i", "5%", "1-", "*i", "pi", "1+2+3i", "2pi"]
  ) {
    assert.equal(parseEntry(text), "malformed", text);
  }
});
