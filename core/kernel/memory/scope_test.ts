import assert from "node:assert/strict";
import { forRandom } from "../../../tests/oracle/property.ts";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { add } from "../../ball/matrix/linear.ts";
import { entry } from "../../ball/matrix/shape.ts";
import { SparseBallMatrix } from "../../ball/matrix/sparse_matrix.ts";
import { multiply } from "../../linalg/dense/arithmetic.ts";
import { identity } from "../../linalg/dense/matrix.ts";
import { allocate } from "./allocate.ts";
import { FreeList } from "./free_list.ts";
import { residentOf } from "./resident.ts";
import { Carried, once, scoped } from "./scope.ts";

const N = 20, DEAD = /after the scope that made it has ended/;
const twice = (x) => add(x, x);

Deno.test("a scope hands on what its result holds, and its room is used again, zeroed", () => {
  const result = scoped(() => {
    let address;
    const kept = scoped(() => {
      address = residentOf(allocate(1237).fill(3)).address;
      return { deep: [allocate(1237).fill(2)] };
    });
    const again = allocate(1237);
    assert.deepEqual([residentOf(again).address, again[0], kept.deep[0][0]], [address, 0, 2]);
    return kept;
  });
  scoped(() => [allocate(1237), allocate(1237)].forEach((x) => x.fill(4)));
  assert.equal(residentOf(result.deep[0]), undefined);
  assert.deepEqual(result.deep[0], new Float64Array(1237).fill(2));
});

Deno.test("a matrix that leaves its scope by another way throws at any use", () => {
  scoped(() => {
    let ball, matrix, array;
    scoped(() => {
      ball = twice(BallMatrix.identity(N));
      matrix = identity(N);
      array = ball.mid.re;
    });
    assert.throws(() => entry(ball, 0, 0), DEAD);
    assert.throws(() => twice(ball), DEAD);
    assert.throws(() => matrix.re[0], DEAD);
    assert.throws(() => multiply({ rows: N, cols: N, re: array, im: null }, identity(N)), DEAD);
    assert.throws(() => BallMatrix.fromParts(identity(N), array), DEAD);
  });
});

Deno.test("an exception ends a scope too", () => {
  let lost;
  assert.throws(() => scoped(() => (lost = identity(N), assert.fail("stop"))), /stop/);
  assert.throws(() => lost.re, DEAD);
  assert.equal(residentOf(allocate(1000)), undefined);
});

Deno.test("a loop's variable ends its old values, but not what it was given or still holds", () => {
  const result = scoped(() => {
    const given = twice(BallMatrix.identity(N)), x = new Carried(() => [given, twice(given)]);
    const [, first] = x.value, [kept] = x.update(([, old]) => [old, twice(old)]);
    assert.deepEqual([entry(given, 0, 0).mid, entry(kept, 0, 0).mid], [2, 4]);
    for (let step = 0; step < 200; step++) x.update(([, old]) => [given, twice(old)]);
    assert.throws(() => first.mid, DEAD);
    assert.ok(residentOf(x.value[1].mid.re));
    return x.value[1];
  });
  assert.equal(entry(result, 1, 1).mid, 2 ** 203);
});

Deno.test("a lazy value outlives the inner scope that first asks for it", () => {
  scoped(() => {
    const lazy = once(() => identity(N));
    scoped(() => void lazy());
    assert.equal(lazy().re[0], 1);
  });
});

Deno.test("so do the dense parts that a sparse matrix keeps", () => {
  const sparse = SparseBallMatrix.of(BallMatrix.identity(N));
  scoped(() => void twice(sparse));
  assert.deepEqual(sparse.mid.re, identity(N).re);
});

Deno.test("a scope that gathers garbage leaves it to the collector", () => {
  scoped(() => {
    const arrays = Array.from({ length: 200 }, () => allocate(300));
    assert.deepEqual([arrays[0], arrays[199]].map((x) => Boolean(residentOf(x))), [true, false]);
  });
});

Deno.test("ranges in use never overlap, and all room comes back", () => {
  forRandom(30, (random) => {
    const list = new FreeList(64), used = [];
    for (let step = 0; step < 200; step++) {
      if (used.length > 0 && random.uniform() < 0.45) {
        list.giveBack(...used.splice(random.integer(0, used.length - 1), 1)[0]);
        continue;
      }
      const length = 64 * random.integer(1, 9), start = list.take(length, 8000);
      if (start === 0) continue;
      assert.ok(start >= 64 && start + length <= 8000);
      assert.ok(used.every(([other, size]) => start + length <= other || other + size <= start));
      used.push([start, length]);
    }
    for (const range of used) list.giveBack(...range);
    assert.equal(list.top, 64);
  });
});
