import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { exact } from "../../tests/oracle/exact.ts";
import { judge } from "./judge.ts";

const matrix = (rows, cols = rows[0].length) => (
  { rows: rows.length, cols, re: Float64Array.from(rows.flat()), im: null }
);
const balls = (rows, radius, cols) =>
  BallMatrix.fromParts(matrix(rows, cols), Float64Array.from(rows.flat(), () => radius));
const truth = (rows, cols) => ({ value: exact(matrix(rows, cols)) });

Deno.test("a multiset is paired off in any order, with multiplicity", () => {
  const outputs = [{ name: "values", form: "multiset" }, { name: "more", form: "multiset" }];
  const of = (mids, members, more = [1, 2]) =>
    judge(
      { value: balls([mids], 1), claims: [], extras: { more: balls([[2, 1]], 0) } },
      [{ solution: truth([members]), extras: { more: truth([more]) } }],
      outputs,
    );
  // The first entry holds both members, and must leave its nearest one to the second.
  assert.deepEqual(of([0, -0.75], [0.5, -0.25]), { faults: [], ratio: 0.5 });
  assert.equal(of([0, 0, 8], [0, 8, 8]).ratio, 8);
  assert.equal(of([0], [0, 0]).ratio, Infinity);
  assert.equal(of([0], [0], [1, 1]).ratio, Infinity);
});

Deno.test("rows hold members of their own, and must account for the rest if they say so", () => {
  const faults = (rows, details, members = [[0, 0], [5, 5]]) =>
    judge(
      { value: balls(rows, 1, 2), claims: [], ...details },
      [{ solution: truth(members, 2) }],
      [{ name: "roots", form: "rows" }],
    ).faults.join();
  const complete = { claims: ["complete"] };
  assert.equal(faults([[5, 5], [0, 0]], complete), "");
  assert.equal(faults([], complete, []), "");
  assert.equal(faults([[5, 5]], {}), "");
  assert.equal(faults([[5, 5]], { undecided: balls([[1, 1]], 2) }), "");
  assert.match(faults([[5, 5]], complete), /"complete" is false/);
  assert.match(faults([[5, 5]], { undecided: balls([[3, 1]], 2) }), /in no box/);
  assert.match(faults([[5, 5], [5, 5]], {}), /times the radius/);
  assert.match(faults([[0, 5]], {}), /times the radius/);
  assert.match(faults([[0, 0]], {}, []), /times the radius/);
});

Deno.test("a problem's own findings are faults", () => {
  const { faults } = judge({ value: balls([[0]], 1), claims: [] }, [{ faults: ["a wrong count"] }]);
  assert.deepEqual(faults, ["a wrong count"]);
});
