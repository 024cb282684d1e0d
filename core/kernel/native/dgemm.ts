/** A library's `dgemm` on row-major views, without copies. */
import type { Product, View } from "../product.ts";
import { type Dialect, subroutine } from "./dialect.ts";

const AS_IS = Uint8Array.of(78), TRANSPOSED = Uint8Array.of(84);
const ZERO = Float64Array.of(0), ONE = Float64Array.of(1), MINUS_ONE = Float64Array.of(-1);

function start({ data, offset }: View): Float64Array {
  return offset ? data.subarray(offset) : data;
}

/** Null if the library has none. The arguments are reused, since many products are small. */
export function bindDgemm({ find }: Dialect): ((product: Product) => void) | null {
  const dgemm = find("dgemm_", subroutine(13, 2));
  if (!dgemm) return null;
  const [rows, cols, inner, aStride, bStride, cStride] = Array.from(
    { length: 6 },
    () => new Int32Array(2),
  );
  return ({ m, n, k, a, b, c, accumulate, negate }) => {
    rows[0] = m, cols[0] = n, inner[0] = k;
    aStride[0] = a.stride, bStride[0] = b.stride, cStride[0] = c.stride;
    // Read by columns, the three arrays hold the transposes, and Cᵀ = BᵀAᵀ.
    // deno-fmt-ignore
    dgemm(
      b.transposed ? TRANSPOSED : AS_IS, a.transposed ? TRANSPOSED : AS_IS, cols, rows, inner,
      negate ? MINUS_ONE : ONE, start(b), bStride, start(a), aStride,
      accumulate ? ONE : ZERO, start(c), cStride, 1, 1,
    );
  };
}
