import assert from "node:assert/strict";
import { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { multiply } from "../core/ball/product/product.ts";
import { productError, sumError } from "../core/ball/scalar/binary64.ts";
import { up } from "../core/ball/scalar/rounding.ts";
import { Scratch } from "../tests/run_cli.ts";
import { productDefect } from "./selftest/products.ts";
import { ENGINE, roundingDefect } from "./selftest/scalars.ts";

Deno.test("selftest passes here, and starts a process for the backend that is not fixed", () => {
  using folder = new Scratch();
  const { code, out } = folder.shell("VERIMAT_BACKEND= VERIMAT_THREADS=2 verimat selftest");
  assert.equal(code, 0, out);
  assert.match(out, /^wasm, 2 threads\n( {2}ok .*\n){4}blas[^]*The assumptions hold/);
});

Deno.test("selftest notices each kind of wrong arithmetic", () => {
  const faults = [
    [/a \+ b/, { add: (a, b) => sumError(a, b, a + b) > 0 ? up(a + b) : a + b }],
    [/a × b/, { multiply: (a, b) => a * b > 1e-20 && a * b < 1e20 ? Math.fround(a * b) : a * b }],
    [/a ÷ b/, { divide: (a, b) => a * (1 / b) }],
    [/√a/, { sqrt: (a) => a / Math.sqrt(a) }],
    [/a − b/, { subtract: (a, b) => a - b < 2 ** -1022 ? 0 : a - b }],
    [/subnormal/, { multiply: (a, b) => a * b < 2 ** -1022 ? 0 : a * b }],
    [/fused/, { multiplySubtract: (a, b, c) => a * b - c + productError(a, b, a * b) }],
  ];
  for (const [message, fault] of faults) {
    assert.match(roundingDefect({ ...ENGINE, ...fault }), message);
  }
});

Deno.test("selftest notices a product that misses", () => {
  const bare = (a, b) => BallMatrix.exact(multiply(a, b, { slices: 1 }).mid);
  assert.match(productDefect(bare), /misses the true value/);
});
