import assert from "node:assert/strict";
import { InputError } from "../../errors.ts";
import { param } from "../define/params.ts";
import { checkPlugins } from "./validate.ts";

const nothing = () => {};
const problem = {
  type: "problem",
  name: "p",
  summary: "",
  equation: "",
  operands: [],
  prepare: nothing,
  size: nothing,
};
const method = { type: "method", name: "m", problem, kind: "enclosure", summary: "", run: nothing };

Deno.test("one plugin or a list is accepted", () => {
  assert.deepEqual(checkPlugins(method), [method]);
  assert.deepEqual(checkPlugins([problem, [method]]), [problem, method]);
});

Deno.test("the wrong field is named", () => {
  for (
    const [exported, message] of [
      [undefined, /no default export/],
      [[], /empty list/],
      [nothing, /holds a function, expected the result of defineMethod/],
      [{ type: "constructor" }, /expected the result of defineMethod/],
      [
        { ...method, problem: "expm" },
        /problem of method "m" is "expm", expected a problem object/,
      ],
      [{ ...method, kind: "verified" }, /kind of method "m"/],
      [{ ...method, name: "a b" }, /name of method/],
      [{ ...method, params: { n: 3 } }, /params of method "m"/],
      [{ ...method, params: { n: param.integer(0, "", { min: 1 }) } }, /n of method "m": got 0/],
      [{ ...method, problem: { ...problem, size: 1 } }, /size of problem "p" is 1/],
      [{ type: "generator", name: "g", problems: [] }, /problems of generator "g"/],
    ]
  ) {
    assert.throws(
      () => checkPlugins(exported),
      (e) => e instanceof InputError && message.test(e.message),
      String(message),
    );
  }
});
