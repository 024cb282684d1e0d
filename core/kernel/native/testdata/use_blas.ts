// Multiplies and factors in shared memory, and prints the library in use or the complaint.
import assert from "node:assert/strict";
import { gemm } from "../../gemm.ts";
import { blas } from "../blas.ts";
import { fortran } from "../fortran.ts";

try {
  const { path, integerBits } = blas();
  const { buffer } = new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true });
  const [a, b, c] = [0, 1, 2].map((i) => (
    { data: new Float64Array(buffer, 8 + i * 16000, 1600).fill(i + 2), offset: 0, stride: 40 }
  ));
  gemm({ m: 40, n: 40, k: 40, a, b, c, accumulate: true, negate: true });
  assert.ok(c.data.every((x) => x === 4 - 240));
  const pivots = new Int32Array(3), info = Int32Array.of(-1);
  fortran("dgetrf2")?.(3, 3, Float64Array.of(0, 1, 0, 0, 0, 1, 1, 0, 0), 3, pivots, info);
  console.log(`${path} ${integerBits} pivots ${pivots} info ${info}`);
} catch (error) {
  console.log(`${error.name}: ${error.message}`);
}
