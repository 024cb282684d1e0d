/** The WebAssembly kernel against the BLAS's dgemm, with the same number of threads. */
import { blas } from "../core/kernel/native/blas.ts";
import { threadCount } from "../core/kernel/host.ts";
import type { Product, View } from "../core/kernel/product.ts";
import { wasmGemm } from "../core/kernel/wasm/gemm.ts";
import { seededRandom } from "../core/plugin/run/random.ts";
import { figure, printTable } from "./harness/print.ts";

/** The best rate in GFLOP/s. The pause lets the other kernel's threads stop spinning. */
async function rate(gemm: (product: Product) => void, product: Product): Promise<number> {
  await new Promise((resolve) => setTimeout(resolve, 400));
  let best = Infinity;
  for (const begin = performance.now(); performance.now() - begin < 1200;) {
    const start = performance.now();
    gemm(product);
    best = Math.min(best, performance.now() - start);
  }
  return 2 * product.n ** 3 / best / 1e6;
}

/** Prints the table. */
export default async function (): Promise<void> {
  const library = blas(), random = seededRandom(1), lines: string[][] = [];
  if (!library) throw new Error("Cannot compare kernels: no BLAS was found");
  for (const n of [600, 2000]) {
    const view = (): View => ({
      data: new Float64Array(n * n).map(random.normal),
      offset: 0,
      stride: n,
    });
    const product = { m: n, n, k: n, a: view(), b: view(), c: view() };
    let ours = 0, theirs = 0;
    for (let round = 0; round < 2; round++) {
      ours = Math.max(ours, await rate(wasmGemm, product));
      theirs = Math.max(theirs, await rate(library.gemm, product));
    }
    lines.push([String(n), String(threadCount()), ...[ours, theirs, ours / theirs].map(figure)]);
  }
  printTable(["n", "threads", "WebAssembly (GFLOP/s)", "BLAS (GFLOP/s)", "ratio"], lines);
}
