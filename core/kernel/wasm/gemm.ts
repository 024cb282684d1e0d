/** The matrix product on WebAssembly: lays out the job of assembly/gemm.as and hands out its tasks. */
import { arena, release, reserveBuffer } from "../memory/arena.ts";
import { padded } from "../memory/free_list.ts";
import { residentOf } from "../memory/resident.ts";
import { type Product, shifted, type View } from "../product.ts";
import { GEMM, perform, threadsFor } from "./machine.ts";
import { copyBlock } from "./slot.ts";

/** The register tile and the bytes before a packed panel, as in assembly/gemm.as. */
const MR = 3, NR = 6, HEADER = 16;
/** Larger products are cut into blocks of this order and depth, which bounds the buffers. */
const BLOCK = 2052, DEPTH = 648;
/** What a multiply-add costs, in nanoseconds. */
const COST = 0.1;
/** A task's rows of A, and its block of C, stay in the second cache at these sizes. */
const LOWEST = 24, HIGHEST = 72, WIDEST = 312;

function roundUp(x: number, step: number): number {
  return Math.ceil(x / step) * step;
}

/** A block as it is stored, with its address in the arena: 0 if it has to be copied there. */
interface Stored {
  readonly view: View;
  readonly lines: number;
  readonly length: number;
  address: number;
  stride: number;
}

function storedAs(view: View, rows: number, cols: number): Stored {
  const [lines, length] = view.transposed ? [cols, rows] : [rows, cols];
  const resident = residentOf(view.data);
  return resident
    ? { view, lines, length, address: resident.address + 8 * view.offset, stride: view.stride }
    : { view, lines, length, address: 0, stride: length };
}

function inArena({ address, stride }: Stored): View {
  return { data: arena().doubles, offset: address / 8, stride };
}

/** The address of an operand, and the bytes from one of its rows and columns to the next. */
function steps({ view, address, stride }: Stored): number[] {
  return view.transposed ? [address, 8, 8 * stride] : [address, 8 * stride, 8];
}

function multiplyBlock(product: Product): void {
  const { m, n, k, accumulate } = product;
  const team = threadsFor(COST * m * n * k), tasks = team > 1 ? 6 * team : 1;
  const height = Math.min(HIGHEST, Math.max(LOWEST, roundUp(m / tasks, MR)));
  const down = Math.ceil(m / height);
  const width = roundUp(n / Math.max(Math.ceil(tasks / down), Math.ceil(n / WIDEST)), 4 * NR);
  const packWidth = roundUp(n / tasks, 4 * NR), packing = Math.ceil(n / packWidth);

  const a = storedAs(product.a, m, k), b = storedAs(product.b, k, n), c = storedAs(product.c, m, n);
  const foreign = [a, b, c].filter(({ address }) => address === 0);
  const bBytes = padded(Math.ceil(n / NR) * (HEADER + 8 * NR * k));
  const aBytes = padded(height / MR * (HEADER + 8 * MR * k)), own = aBytes + 8 * height * width;
  const bytes = foreign.reduce(
    (sum, x) => sum + padded(8 * x.lines * x.length),
    bBytes + team * own,
  );
  const buffer = reserveBuffer(bytes);
  let next = buffer + bBytes + team * own;
  for (const x of foreign) {
    x.address = next;
    next += padded(8 * x.lines * x.length);
    if (x !== c || accumulate) copyBlock(inArena(x), x.view, x.lines, x.length);
  }
  // deno-fmt-ignore
  arena().words.set([
    m, n, k, ...steps(a), ...steps(b), c.address, 8 * c.stride,
    buffer, buffer + bBytes, packWidth, height, width, packing,
    accumulate ? 1 : 0, product.negate ? 1 : 0, product.upper ? 1 : 0, own, aBytes,
  ]);
  const work = { module: GEMM, index: 0, bytes: 1, height: 1, strip: 1 };
  perform({ ...work, first: 0, end: packing }, team);
  perform({ ...work, first: packing, end: packing + down * Math.ceil(n / width) }, team);
  if (foreign.includes(c)) copyBlock(c.view, inArena(c), m, n);
  release(buffer, bytes);
}

/** The product on the SIMD kernel, for m, n, k ≥ 1. */
export function wasmGemm(product: Product): void {
  const { m, n, k, a, b, c, negate } = product;
  // A result that lives elsewhere is copied in and out for each block of the inner dimension.
  const depth = Math.ceil(k / Math.ceil(k / (residentOf(c.data) ? DEPTH : BLOCK)));
  for (let i = 0; i < m; i += BLOCK) {
    for (let j = product.upper ? i : 0; j < n; j += BLOCK) {
      for (let p = 0; p < k; p += depth) {
        multiplyBlock({
          m: Math.min(BLOCK, m - i),
          n: Math.min(BLOCK, n - j),
          k: Math.min(depth, k - p),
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
