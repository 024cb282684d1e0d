import assert from "node:assert/strict";
import { forRandom } from "../../tests/oracle/property.ts";
import { findDefect } from "./native/conformance.ts";
import { gemm } from "./gemm.ts";
import { GEMM_MODULES } from "./wasm/gemm_module.ts";
import { wasmGemm } from "./wasm/gemm.ts";

const at = (view, i, j) =>
  view.offset + (view.transposed ? j * view.stride + i : i * view.stride + j);

/** Small integers, so that every order of summation gives the same result. */
function check(random, run, [m, n, k]) {
  const flip = () => random.uniform() < 0.4;
  const view = (rows, cols, transposed) => {
    const stride = (transposed ? rows : cols) + (flip() ? 3 : 0), offset = random.integer(0, 5);
    const data = new Float64Array(offset + stride * (transposed ? cols : rows)).fill(7);
    const result = { data, offset, stride, transposed };
    const below = flip() ? random.integer(0, 9) : rows,
      above = flip() ? random.integer(0, 9) : cols;
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < cols; j++) {
        data[at(result, i, j)] = i - j > below || j - i > above ? 0 : random.integer(-9, 9);
      }
    }
    return result;
  };
  const a = view(m, k, flip()), b = view(k, n, flip()), c = view(m, n, false);
  const product = { m, n, k, a, b, c, accumulate: flip(), negate: flip(), upper: flip() };
  const expected = c.data.slice();
  run(product);
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let p = 0; p < k; p++) sum += a.data[at(a, i, p)] * b.data[at(b, p, j)];
      const start = product.accumulate ? expected[at(c, i, j)] : 0;
      expected[at(c, i, j)] = product.upper && j < i
        ? c.data[at(c, i, j)]
        : start + (product.negate ? -sum : sum);
    }
  }
  assert.ok(expected.every((x, i) => x === c.data[i]), `wrong ${m}×${k} times ${k}×${n}`);
}

Deno.test("any shape, stride, transposition and band", () => {
  forRandom(200, (random) => {
    const shape = [0, 0, 0].map(() => random.integer(1, 55));
    check(random, wasmGemm, shape);
    check(random, gemm, shape);
  });
});

Deno.test("shapes that reach the threads, the tiles and the blocks", () => {
  const shapes = [[259, 263, 331], [270, 257, 260], [3, 2100, 70], [2100, 5, 50], [20, 20, 2100]];
  forRandom(4, (random) => shapes.forEach((shape) => check(random, gemm, shape)));
});

Deno.test("an operand that does not fit its array is refused", () => {
  const view = { data: new Float64Array(1599), offset: 0, stride: 40 };
  assert.throws(() => gemm({ m: 40, n: 40, k: 40, a: view, b: view, c: view }), /does not fit/);
});

Deno.test("the conformance test passes our kernels and refuses faulty ones", () => {
  assert.equal(findDefect(wasmGemm), null);
  assert.equal(findDefect(gemm), null);
  const afterwards = (change) => (product) => {
    gemm(product);
    product.c.data.set(product.c.data.map((x, i) => change(x, i, product)));
  };
  assert.match(findDefect(afterwards(Math.fround)), /not a classical product/);
  const lastBit = (x) => x > 2 ** 52 && x < 2 ** 53 ? x - x % 2 : x;
  assert.match(findDefect(afterwards(lastBit)), /not a classical product/);
  // As in Strassen's method, a row is added to another and subtracted again.
  const mixing = afterwards((x, i, { c }) =>
    (x + (c.data[i + 96 * c.stride] ?? 0)) - (c.data[i + 96 * c.stride] ?? 0)
  );
  assert.match(findDefect(mixing), /not a classical product/);
  assert.match(findDefect(afterwards((x) => Math.abs(x) < 2 ** -1022 ? 0 : x)), /flushes/);
  assert.match(findDefect(afterwards((x) => x === 1 ? 1 + 2 ** -52 : x)), /nearest/);
});

Deno.test("both builds of the kernel are valid, for a shared and an unshared memory", () => {
  for (const [text, sharedAt] of GEMM_MODULES) {
    const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
    for (const shared of [true, false]) {
      bytes[sharedAt] = shared ? 3 : 1;
      const memory = new WebAssembly.Memory({ initial: 1, maximum: 2, shared });
      assert.ok(new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { memory } }));
    }
  }
});

Deno.test("a process that has used the workers exits by itself, without any permission", async () => {
  const code = `import { gemm } from "${new URL("gemm.ts", import.meta.url)}";
    const view = () => ({ data: new Float64Array(400 * 400).fill(1), offset: 0, stride: 400 }), c = view();
    for (let i = 0; i < 20; i++) gemm({ m: 400, n: 400, k: 400, a: view(), b: view(), c });
    console.log(c.data.every((x) => x === 400) ? "right" : "wrong");`;
  const script = await Deno.makeTempFile({ suffix: ".ts" });
  await Deno.writeTextFile(script, code);
  const { stdout, stderr, success } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "--no-prompt", script],
    signal: AbortSignal.timeout(60_000),
  }).output();
  await Deno.remove(script);
  assert.deepEqual([success, new TextDecoder().decode(stdout), new TextDecoder().decode(stderr)], [
    true,
    "right\n",
    "",
  ]);
});
