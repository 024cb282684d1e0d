import assert from "node:assert/strict";
import { fixed, liesBetween, ORACLE } from "../../tests/oracle/elementary.ts";
import { encloseConstant } from "./constant.ts";

const read = (text) => encloseConstant({ text, place: (offset) => `column ${offset + 1}` });
const PI = 4n * ORACLE.atan(fixed(1));

Deno.test("a constant formula is enclosed to 29 digits", () => {
  const root2 = ORACLE.exp(ORACLE.log(fixed(2)) / 2n);
  const truths = { "pi/20": PI / 20n, "-sqrt(2)": -root2, "0.1*3": fixed(3) / 10n };
  for (const [text, truth] of Object.entries(truths)) {
    const { mid, low, rad } = read(text);
    assert.ok(liesBetween(truth, fixed(mid, low, -rad), fixed(mid, low, rad)) && rad < 1e-29, text);
  }
});

Deno.test("what is no constant is refused with its place", () => {
  assert.throws(() => read("2*x"), /column 3: unknown name "x"/);
  assert.throws(() => read("1/0"), /column 2: this operation on constants is undefined/);
  assert.throws(() => read("[1, 2]"), /column 1: the value must be a constant/);
  assert.throws(() => read("2 pi"), /column 3: expected an operator/);
});

Deno.test("functions go by NumPy's and Python's names too", () => {
  const truths = {
    "np.arctan2(1, -1)": 3n * PI / 4n,
    "math.acos(-1) + np.pi": 2n * PI,
    "numpy.arcsin(0.5)": PI / 6n,
    "math.e": ORACLE.exp(fixed(1)),
    "max(1, abs(-3), 2) - np.minimum(1, 2)": fixed(2),
  };
  for (const [text, truth] of Object.entries(truths)) {
    const { mid, low, rad } = read(text);
    assert.ok(liesBetween(truth, fixed(mid, low, -rad), fixed(mid, low, rad)) && rad < 1e-28, text);
  }
  assert.throws(() => read("np.random"), /column 4: unknown name "random"; the functions are/);
  assert.throws(() => read("atan2(1)"), /column 8: expected an operator or ","/);
  assert.throws(() => read("atan2(1, 2, 3)"), /column 11: expected an operator or "\)"/);
  assert.throws(() => read("atan2(0, 0)"), /undefined/);
});
