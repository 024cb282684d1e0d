import assert from "node:assert/strict";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { fromRows } from "../../linalg/dense/matrix.ts";
import { deviation, sharpness } from "./accuracy.ts";
import { audit } from "./audit.ts";
import { readValue, writeValue } from "./values.ts";

const row = (mid, rad) => BallMatrix.fromParts(fromRows([mid]), Float64Array.from(rad));
const ball = (mid, rad) => row([mid], [rad]);
const proof = (id, value, claims = "exists", region = undefined) => (
  { cell: { id, label: id }, row: { status: "verified", claims }, value, region }
);
const guess = (x) => (
  { cell: { id: "x", reference: "peers" }, row: { status: "approximate" }, value: ball(x, 0) }
);
const accused = (results, distinguishedBy) => Object.keys(audit(results, { distinguishedBy }));

Deno.test("enclosures that touch are sound, and ones apart are not", () => {
  const a = proof("a", ball(1, 0.5));
  assert.deepEqual(accused([a, proof("b", ball(2, 0.5))]), []);
  assert.deepEqual(accused([a, proof("b", ball(2, 0.499)), proof("c", ball(0, 9))]), ["a", "b"]);
  assert.deepEqual(accused([a, proof("b", row([1, 1], [1, 1]))]), ["a", "b"]);
});

Deno.test("different solutions of one equation are no contradiction", () => {
  const pair = (first, second, region) => [
    proof("a", ball(1, 0.1), first, region),
    proof("b", ball(2, 0.1), second),
  ];
  assert.deepEqual(accused(pair("minimal", "exists"), ["minimal"]), []);
  assert.deepEqual(accused(pair("minimal", "exists minimal"), ["minimal"]), ["a", "b"]);
  assert.deepEqual(accused(pair("unique", "exists", ball(1, 1)), []), []);
  assert.deepEqual(accused(pair("unique", "exists", ball(1, 2)), []), ["a", "b"]);
});

Deno.test("an approximation is measured against the tightest sound enclosure near it", () => {
  const wide = proof("wide", ball(4.5, 1)), tight = proof("tight", ball(4, 1e-9));
  assert.equal(audit([wide, tight, guess(5)]).x.error, 0.25);
  assert.equal(audit([wide, tight, proof("liar", ball(5, 0)), guess(9)]).x.error, 1);
  assert.equal(
    audit([tight, proof("other", ball(-4, 1)), guess(-6)], { distinguishedBy: [] }).x.error,
    0.5,
  );
  assert.match(audit([guess(1)]).x.reason, /no enclosure/);
});

Deno.test("entries that contain zero count by their absolute radius or error", () => {
  const x = row([1000, 1e-9, 2], [1e-7, 2e-8, 0]), measures = sharpness(x);
  assert.equal(measures.max_relative_radius, 2e-8);
  assert.deepEqual(measures.entry_errors, [-17, -10, -7.7]);
  assert.deepEqual(measures.digit_counts.flatMap((n, digits) => n ? [digits] : []), [7, 10, 16]);
  // The first entry equals the midpoint, but only ten of its digits are known.
  const { error, entry_errors } = deviation(fromRows([[1000, 1e-3, 2]], [[0, 0, 0.2]]), x);
  assert.deepEqual([error, entry_errors], [2e-4, [-10, -3, -1]]);
});

Deno.test("a saved value reads back exactly, or not at all", () => {
  const folder = Deno.makeTempDirSync();
  const value = BallMatrix.fromParts(fromRows([[1, -0]], [[5e-324, 3]]), Float64Array.of(0, 1e308));
  const region = BallMatrix.fromParts(fromRows([[1, 2]]), null, fromRows([[1e-20, 0]]));
  const whole = { value, region, undecided: BallMatrix.zeros(0, 2), extras: { gain: value } };
  const name = writeValue(folder, "cell", whole), bare = { ...whole, region: undefined };
  assert.deepEqual(readValue(folder, name), whole);
  assert.deepEqual(readValue(folder, writeValue(folder, "cell", bare)), bare);
  Deno.truncateSync(`${folder}/${name}`, 48);
  assert.equal(readValue(folder, name), undefined);
  Deno.removeSync(folder, { recursive: true });
});
