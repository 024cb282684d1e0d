import assert from "node:assert/strict";
import { CAN_SET_MODE, inMode, MODES } from "../../../tests/modes.ts";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { fromRows } from "../../linalg/dense/matrix.ts";
import { verified } from "../define/outcome.ts";
import { roundAndValidate } from "./solve.ts";

Deno.test({
  name: "no proof is accepted in another mode of the processor",
  ignore: !CAN_SET_MODE,
  fn() {
    const proof = verified(BallMatrix.exact(fromRows([[1]])), ["exists"]);
    assert.equal(roundAndValidate(proof).status, "verified");
    for (const [name, bits] of Object.entries(MODES)) {
      assert.match(inMode(bits, () => roundAndValidate(proof)).reason, /no bound holds/, name);
    }
  },
});
