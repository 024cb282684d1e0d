/** The tables of docs/papers/mahmood.md and docs/choosing.md, from results/thesis-PROBLEM. */
import { type Row, succeeded } from "../../core/experiment/results/row.ts";
import { parseRows } from "../../core/report/table/csv.ts";
import { ADVICE } from "./mahmood_advice.ts";
import { REPORTED } from "./mahmood_paper.ts";

/** The order at which times are compared. */
const TIMED_ORDER = 100;

function resultsOf(problem: string): Row[] {
  const file = new URL(`../../results/thesis-${problem}/results.csv`, import.meta.url);
  return parseRows(Deno.readTextFileSync(file), file.pathname);
}

function markdown(header: readonly string[], lines: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...lines].map((line) => `| ${line.join(" | ")} |`)
    .join("\n");
}

function figure(x: number | undefined): string {
  return x === undefined ? "–" : x === 0 ? "0" : x.toExponential(0);
}

/** The true error of an approximation, or the proved bound of an enclosure's. */
function errorOf(row: Row): number | undefined {
  return row.status === "verified" ? 10 ** -row.normwise_digits! : row.error;
}

function ours(row: Row): string {
  if (!succeeded(row)) return "fails";
  if (row.problem === "charpoly") return figure(row.error);
  const steps = row.iterations === undefined ? "" : `${row.iterations}, `;
  return `${steps}${figure(row.residual)}, **${figure(row.error)}**`;
}

function comparison(problem: string): string {
  const rows = resultsOf(problem), { methods, examples } = REPORTED[problem];
  const lines = Object.entries(examples).map(([example, reported]) => [
    example,
    ...methods.map((method, k) => {
      const row = rows.find(({ input, label }) => input === example && label === method)!;
      if (row.status === "skipped") return "";
      return reported[k] ? `${ours(row)} (${reported[k]})` : ours(row);
    }),
  ]);
  return markdown(["example", ...methods.map((method) => `\`${method}\``)], lines);
}

function choices(problem: string): string[][] {
  const all = resultsOf(problem);
  return Object.entries(ADVICE[problem]).map(([label, advice], k) => {
    const rows = all.filter((row) => row.label === label && row.status !== "skipped");
    const solved = rows.filter(succeeded), timed = solved.find(({ n }) => n === TIMED_ORDER);
    const errors = solved.flatMap((row) => errorOf(row) ?? []).sort((p, q) => p - q);
    return [
      k === 0 ? `**${problem}**` : "",
      `\`${label}\``,
      advice,
      `${solved.length}/${rows.length}`,
      figure(errors[errors.length >> 1]),
      figure(errors.at(-1)),
      timed ? `${Number((1000 * timed.seconds!).toPrecision(2))}` : "–",
    ];
  });
}

/** Each table's Markdown by name. */
export default function tables(): Record<string, string> {
  const header = ["problem", "method", "use it when", "solved", "median error", "worst error"];
  return {
    ...Object.fromEntries(Object.keys(REPORTED).map((p) => [`mahmood-${p}`, comparison(p)])),
    choosing: markdown(
      [...header, `ms at n = ${TIMED_ORDER}`],
      Object.keys(ADVICE).flatMap(choices),
    ),
  };
}
