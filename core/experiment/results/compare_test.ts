import assert from "node:assert/strict";
import { compareRows } from "./compare.ts";

const timed = (min, median, max) => ({ seconds_min: min, seconds: median, seconds_max: max });
const old = {
  input: "g",
  input_params: "n=2",
  method: "m",
  label: "m",
  params: "k=1",
  status: "verified",
  claims: "exists unique",
  digits: 15,
  normwise_digits: 16,
  ...timed(0.9, 1, 1.7),
};
const found = (change, base = old) =>
  compareRows([base], [{ ...base, ...change }], { digits: 0.3, slowdown: 1.5 }).regressions.join();

Deno.test("compare reports lost proofs, claims and digits", () => {
  assert.match(
    found({ status: "failed", reason: "why" }),
    /^m on g n=2: lost proof: now failed \(why/,
  );
  assert.match(found({ status: "approximate" }), /lost proof/);
  assert.match(found({ claims: "exists" }), /no longer claims unique/);
  assert.match(found({ input_params: "n=3" }), /missing/);
  assert.match(found({ normwise_digits: 15.6 }), /normwise_digits fell from 16 to 15.6/);
  assert.match(found({ status: "unsound" }, { ...old, status: "failed" }), /unsound/);
});

Deno.test("compare accepts gains, small losses, new parameters and new labels", () => {
  assert.equal(found({ digits: 14.8, claims: "exists unique real" }), "");
  assert.equal(found({ status: "verified" }, { ...old, status: "failed" }), "");
  assert.equal(found({ params: "k=1 j=2", input_params: "n=2 c=0", label: "new" }), "");
});

Deno.test("a slowdown must stand out of the noise", () => {
  assert.match(found(timed(1.8, 2, 2.1)), /slower: from 1 s to 2 s/);
  assert.equal(found(timed(1.6, 2, 2.1)), "");
  assert.equal(found({ ...timed(1.8, 2, 2.1), jobs: 2 }), "");
  assert.equal(found(timed(0.01, 0.01, 0.01), { ...old, ...timed(0.001, 0.001, 0.001) }), "");
});
