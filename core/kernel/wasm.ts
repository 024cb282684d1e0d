/** The WebAssembly backend: copies operands into the kernel's memory and hands out the tasks. */
import { fromBase64 } from "./base64.ts";
import { threadCount } from "./host.ts";
import { MODULES } from "./modules.ts";
import { type Kernel, Pool } from "./pool.ts";
import { type Product, shifted, type View } from "./product.ts";

/** The register tile and the bytes before a packed panel, as in assembly/gemm.as. */
const MR = 3, NR = 6, HEADER = 16;
/** Larger products are cut into blocks of this order, which bounds the kernel's memory. */
const BLOCK = 2052;
/** A product of this many multiply-adds is shared out; workers start after this much such work. */
const SHARED_VOLUME = 4e5, STARTING_VOLUME = 6e7;

let kernel: Kernel | undefined, pool: Pool | undefined;
let doubles: Float64Array = new Float64Array(0), fields: Int32Array = new Int32Array(0);
let threads = 1, volumeSoFar = 0;

/** Compiles the best module that the engine accepts. */
function load(): Kernel {
  const shared = typeof SharedArrayBuffer === "function";
  const bytes = MODULES[shared ? "shared" : "unshared"]
    .map(fromBase64)
    .find((candidate) => WebAssembly.validate(candidate));
  if (!bytes) throw new Error("Cannot multiply: this engine has no WebAssembly SIMD");
  const module = new WebAssembly.Module(bytes);
  const memory = new WebAssembly.Memory({ initial: 1, maximum: 16384, shared });
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  threads = shared ? threadCount() : 1;
  return { module, memory, work: exports.work as Kernel["work"] };
}

function reserve({ memory }: Kernel, bytes: number): void {
  if (bytes <= doubles.byteLength) return;
  memory.grow(Math.max(0, Math.ceil((bytes - memory.buffer.byteLength) / 65536)));
  doubles = new Float64Array(memory.buffer);
  fields = new Int32Array(memory.buffer);
}

function copyBlock(to: View, from: View, [rows, cols]: readonly [number, number]): void {
  if (to.stride === cols && from.stride === cols) {
    return to.data.set(from.data.subarray(from.offset, from.offset + rows * cols), to.offset);
  }
  for (let i = 0; i < rows; i++) {
    const source = from.offset + i * from.stride, target = to.offset + i * to.stride;
    if (cols > 48) to.data.set(from.data.subarray(source, source + cols), target);
    else for (let j = 0; j < cols; j++) to.data[target + j] = from.data[source + j];
  }
}

function roundUp(x: number, step: number): number {
  return Math.ceil(x / step) * step;
}

function multiplyBlock(engine: Kernel, product: Product): void {
  const { m, n, k, a, b, c } = product;
  const team = m * n * k >= SHARED_VOLUME ? pool : undefined, tasks = team ? 6 * threads : 1;
  const height = Math.min(72, Math.max(24, roundUp(m / tasks, MR)));
  const down = Math.ceil(m / height), width = roundUp(n / Math.ceil(tasks / down), 4 * NR);
  const packWidth = roundUp(n / tasks, 4 * NR), packing = Math.ceil(n / packWidth);
  const blocks = down * Math.ceil(n / width), stride = roundUp(n, NR);

  const aAt = 128, bAt = roundUp(aAt + 8 * m * k, 64), cAt = roundUp(bAt + 8 * k * n, 64);
  const bPacked = roundUp(cAt + 8 * roundUp(m, MR) * stride, 64);
  const aPacked = bPacked + stride / NR * (HEADER + 8 * NR * k);
  reserve(engine, aPacked + threads * height / MR * (HEADER + 8 * MR * k));
  const inside = (at: number, stride: number): View => ({ data: doubles, offset: at / 8, stride });
  // deno-fmt-ignore
  fields.set([
    m, n, k,
    aAt, a.transposed ? 8 : 8 * k, a.transposed ? 8 * m : 8,
    bAt, b.transposed ? 8 : 8 * n, b.transposed ? 8 * k : 8,
    cAt, 8 * stride, bPacked, aPacked, packWidth, height, width, packing,
    product.accumulate ? 1 : 0, product.negate ? 1 : 0, product.upper ? 1 : 0,
  ]);

  copyBlock(inside(bAt, b.transposed ? k : n), b, b.transposed ? [n, k] : [k, n]);
  team?.begin();
  team?.release(packing);
  copyBlock(inside(aAt, a.transposed ? m : k), a, a.transposed ? [k, m] : [m, k]);
  if (product.accumulate) copyBlock(inside(cAt, stride), c, [m, n]);
  if (team) {
    team.finish();
    team.release(blocks);
    team.finish();
  } else {
    for (let task = 0; task < packing + blocks; task++) engine.work(task, 0);
  }
  copyBlock(c, inside(cAt, stride), [m, n]);
}

/** The product on the SIMD kernel, for m, n, k ≥ 1. */
export function wasmGemm(product: Product): void {
  const { m, n, k, a, b, c, negate } = product, engine = kernel ??= load();
  if (!pool && threads > 1 && m * n * k >= SHARED_VOLUME) {
    volumeSoFar += m * n * k;
    if (volumeSoFar >= STARTING_VOLUME) pool = new Pool(engine, threads);
  }
  for (let i = 0; i < m; i += BLOCK) {
    for (let j = product.upper ? i : 0; j < n; j += BLOCK) {
      for (let p = 0; p < k; p += BLOCK) {
        multiplyBlock(engine, {
          m: Math.min(BLOCK, m - i),
          n: Math.min(BLOCK, n - j),
          k: Math.min(BLOCK, k - p),
          a: shifted(a, i, p),
          b: shifted(b, p, j),
          c: shifted(c, i, j),
          accumulate: product.accumulate || p > 0,
          negate,
          upper: product.upper && i === j,
        });
      }
    }
  }
}
