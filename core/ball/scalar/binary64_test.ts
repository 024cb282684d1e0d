import assert from "node:assert/strict";
import { CAN_SET_MODE, inMode, MODES } from "../../../tests/modes.ts";
import { arithmeticDefect } from "./binary64.ts";

Deno.test("the default arithmetic has no defect", () => {
  assert.equal(arithmeticDefect(), null);
});

Deno.test({
  name: "every other mode of the processor is noticed, also by optimized code",
  ignore: !CAN_SET_MODE,
  fn() {
    for (let i = 0; i < 1e6; i++) if (arithmeticDefect()) assert.fail("a false alarm");
    for (const [name, bits] of Object.entries(MODES)) {
      assert.match(inMode(bits, arithmeticDefect), /zero$/.test(name) ? /flushes/ : /round/, name);
    }
  },
});
