/** The action of a sparse exponential against SciPy's, and how it grows with the order. */
import { compare } from "./harness/compare.ts";
import { generated } from "./harness/inputs.ts";
import { figure, printTable, ratio, timed } from "./harness/print.ts";
import { settings } from "./harness/settings.ts";

/** A name, its generator with parameters, and orders of which the second is ten times the first. */
const INPUTS = [
  ["heat equation", "heat", {}, [500 ** 2, 1581 ** 2]],
  ["queue, starting empty", "queue", { start: "empty" }, [1e5, 1e6]],
  ["queue, starting anywhere", "queue", { start: "random" }, [1e5, 1e6]],
] as const;

const SCIPY = {
  setup: "from scipy.sparse.linalg import expm_multiply; A = A.tocsr()",
  expression: "expm_multiply(A, V)",
};

/** Prints the table. No BLAS takes part. */
export default async function (): Promise<void> {
  const results = await compare(
    INPUTS.flatMap(([name, generator, params, orders]) =>
      orders.slice(0, settings.quick ? 1 : 2).map((n, larger) => ({
        label: `${name}, n = ${n.toLocaleString("en-US")}`,
        problem: "expmv",
        input: generated(generator, { n, ...params }),
        peers: { SciPy: SCIPY },
        ...larger && { rounds: 1 },
      }))
    ),
  );
  printTable(
    ["input", "verimat", "CPU", "in SciPy's time", "peak MB"],
    results.map(({ label, wasm, blas, peers }) => {
      const run = (wasm ?? blas)!;
      return [
        label,
        timed(run),
        figure(run.cpuSeconds),
        ratio(run, peers.SciPy),
        run.megabytes.toFixed(0),
      ];
    }),
  );
}
