/** The tables of docs/papers/hou-zhang.md. */
import type { Row } from "../../core/experiment/results/row.ts";
import { parseRows } from "../../core/report/table/csv.ts";
import { toMarkdown } from "../../core/report/table/table.ts";

/** The paper's n, its time of Algorithm 2.5 over that of 4.1, and its largest relative radius. */
type Figures = readonly (readonly [number, number, number?])[];

const INTEGRAL: Figures = [
  [10, 1.1157, 4.7e-15],
  [20, 1.18, 1.7e-14],
  [50, 1.3568, 2.3e-13],
  [100, 1.5736, 9.1e-13],
];

const PAPER: Readonly<Record<string, Figures>> = {
  "three-equations": [[3, 1.0517]],
  "abbott-brent": [
    [50, 1.0147, 3.818e-16],
    [100, 1.1448, 3.826e-16],
    [200, 1.3285, 3.954e-16],
    [500, 1.2188, 4.246e-16],
    [1000, 1.3616, 4.593e-16],
    [2000, 1.4821, 4.438e-16],
  ],
  "boundary-value": [
    [50, 1.1512, 1.45e-15],
    [100, 1.2892, 2.917e-15],
    [200, 1.2285, 8.018e-15],
    [500, 1.1652, 8.542e-15],
    [1000, 1.1534, 4.058e-14],
    [2000, 1.2592, 8.523e-14],
  ],
  "integral-equation": INTEGRAL,
  "integral-equation-printed": INTEGRAL,
};

/** The largest radii in Table 5.1: half the widths of the intervals for x₂. */
const TABLE_5_1 = { "rump": 7.38585e-9, "hou-zhang": 4.92313e-9 };

const METHODS = ["rump", "hou-zhang", "auto"];

/** Each table's Markdown by its name. */
export default function (): Record<string, string> {
  const path = new URL("../../results/hou-zhang/results.csv", import.meta.url);
  const rows = parseRows(Deno.readTextFileSync(path), "results.csv");
  const proved = (input: string, n: number, method: string): Row => {
    const row = rows.find((row) => row.input === input && row.n === n && row.method === method);
    if (row?.status === "verified") return row;
    throw new Error(`Cannot tabulate ${input} at n = ${n}: ${method} has no proof`);
  };
  const cells = Object.entries(PAPER).flatMap(([input, figures]) =>
    figures.map(([n, ratio, radius]) => {
      const ours = METHODS.map((method) => proved(input, n, method));
      const seconds = ours.map((row) => Number(row.seconds));
      return { keys: [input, String(n)], ratio, radius, ours, seconds };
    })
  );
  const radius = (row: Row, digits = 1): string =>
    Number(row.max_relative_radius).toExponential(digits);
  const span = (ratios: number[]): string[] =>
    [Math.min(...ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(2));
  return {
    "three-equations": toMarkdown({
      keys: 1,
      header: ["method", "paper", "here"],
      lines: cells[0].ours.map((row, i) => [
        METHODS[i],
        Object.values(TABLE_5_1)[i]?.toExponential(3) ?? "",
        radius(row, 3),
      ]),
    }),
    "radii": toMarkdown({
      keys: 1,
      header: ["input", "n", "paper", ...METHODS],
      lines: cells.slice(1).map((cell) => [
        ...cell.keys,
        cell.radius?.toExponential(1) ?? "",
        ...cell.ours.map((row) => radius(row)),
      ]),
    }),
    "times": toMarkdown({
      keys: 1,
      header: ["input", "n", ...METHODS.map((name) => `${name} (ms)`), "ratio", "paper's ratio"],
      lines: cells.map(({ keys, seconds, ratio }) => [
        ...keys,
        ...seconds.map((time) => (1000 * time).toFixed(1)),
        (seconds[0] / seconds[1]).toFixed(2),
        ratio.toFixed(2),
      ]),
    }),
    "slower": `**The paper's gain in speed does not reproduce:** \`hou-zhang\` is the slower in ${
      cells.filter(({ seconds }) => seconds[1] > seconds[0]).length
    } of these ${cells.length} rows, and in the paper in none.`,
    "ratios": toMarkdown({
      keys: 1,
      header: ["time of rump / time of hou-zhang", "least", "largest"],
      lines: [
        ["paper", ...span(cells.map(({ ratio }) => ratio))],
        ["here", ...span(cells.map(({ seconds }) => seconds[0] / seconds[1]))],
      ],
    }),
  };
}
