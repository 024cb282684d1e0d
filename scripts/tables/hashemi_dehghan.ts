/** The tables of docs/papers/hashemi-dehghan.md, from the committed results. */
import { fileURLToPath } from "node:url";
import type { Row } from "../../core/experiment/results/row.ts";
import { readRows } from "../../core/report/table/results.ts";
import { toMarkdown } from "../../core/report/table/table.ts";

/** The paper's Table 6.1: n, then the largest radius and the seconds of each of its two methods. */
const MASS_SPRING: readonly (readonly [number, ...string[]])[] = [
  [10, "6.3e-16", "0.10", "3.5e-15", "0.12"],
  [20, "6.7e-16", "2.7", "7.6e-15", "0.21"],
  [40, "7.6e-16", "145.53", "1.5e-14", "0.58"],
  [50, "8.1e-16", "658.42", "1.9e-14", "1.40"],
  [100, "–", "over 900", "4.0e-14", "5.73"],
  [200, "–", "over 900", "8.3e-14", "39.92"],
];

/** What its section 6 reports of the other two examples. */
const OTHERS: readonly (readonly [input: string, method: string, reported: string])[] = [
  ["qbd", "krawczyk", "failed"],
  ["qbd", "krawczyk-modified", "does not apply"],
  ["qbd", "functional-iteration", "9.7e-17"],
  ["qbd", "auto", ""],
  ["frank-gcdmat", "krawczyk", "failed"],
  ["frank-gcdmat", "krawczyk-modified", "2.4e-10"],
  ["frank-gcdmat", "functional-iteration", "failed"],
  ["frank-gcdmat", "auto", ""],
];

function radius(row?: Row): string {
  return row?.max_radius?.toExponential(1) ?? (row?.status === "failed" ? "failed" : "–");
}

function seconds(row?: Row): string {
  return row?.status === "verified" ? row.seconds!.toPrecision(2) : "–";
}

/** Markdown by table name. */
export default function tables(): Record<string, string> {
  const rows = readRows(fileURLToPath(new URL("../../results/hashemi-dehghan", import.meta.url)));
  const find = (input: string, label: string, n?: number): Row | undefined =>
    rows.find((row) => row.input === input && row.label === label && (!n || row.n === n));
  const columns = (column: (row?: Row) => string, printed: number): string =>
    toMarkdown({
      keys: 0,
      header: ["n", "krawczyk", "paper", "krawczyk-modified", "paper", "auto"],
      lines: MASS_SPRING.map(([n, ...paper]) => {
        const ours = (label: string): string => column(find("mass-spring", label, n));
        const modified = [ours("krawczyk-modified"), paper[printed + 2]];
        return [String(n), ours("krawczyk"), paper[printed], ...modified, ours("auto")];
      }),
    });
  return {
    "mass-spring-radii": columns(radius, 0),
    "mass-spring-times": columns(seconds, 1),
    "mass-spring-plain": toMarkdown({
      keys: 0,
      header: ["n", "krawczyk-modified, slices=1", "paper"],
      lines: MASS_SPRING.map(([n, ...paper]) => [
        String(n),
        radius(find("mass-spring", "krawczyk-modified slices=1", n)),
        paper[2],
      ]),
    }),
    "other-examples": toMarkdown({
      keys: 2,
      header: ["input", "method", "largest radius", "with slices=1", "paper"],
      lines: OTHERS.map(([input, method, reported]) => {
        const row = find(input, method), plain = radius(find(input, `${method} slices=1`));
        const ours = row?.status === "skipped" ? "does not apply" : radius(row);
        return [input, method, ours, plain, reported];
      }),
    }),
  };
}
