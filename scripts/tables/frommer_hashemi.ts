/** The tables of docs/papers/frommer-hashemi.md, from the committed results. */
import { fileURLToPath } from "node:url";
import type { Row } from "../../core/experiment/results/row.ts";
import { readRows } from "../../core/report/table/results.ts";
import { DEVIATIONS, EXAMPLES, PAPER } from "./frommer_hashemi_paper.ts";

/** A method may fall this far below the paper before it is listed as a shortfall. */
const ALLOWANCE = 0.5;

function rowsOf(study: string): Row[] {
  return readRows(fileURLToPath(new URL(`../../results/${study}`, import.meta.url)));
}

function markdown(header: readonly string[], lines: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...lines].map((x) => `| ${x.join(" | ")} |`).join("\n");
}

/** The row at the paper's order. */
function largest(rows: readonly Row[], input: string, label: string): Row | undefined {
  return rows.findLast((row) => row.input === input && row.label === label && row.n! >= 600);
}

function digitsOf(row: Row | undefined): string {
  if (!row || row.status === "skipped") return "–";
  if (row.status !== "verified") return row.status!;
  return row.resolved_digits?.toFixed(1) ?? "none";
}

function printed(method: string, example: number): string {
  return PAPER[method][example]?.toFixed(1) ?? "–";
}

/** A line for each example and a column for each method that ran: ours, then the paper's. */
function comparison(rows: readonly Row[], methods: readonly string[], suffix = ""): string {
  const lines = EXAMPLES.map((input, k) => [
    input,
    ...methods.map((method) => {
      const text = `${digitsOf(largest(rows, input, method + suffix))} (${printed(method, k)})`;
      return text === "– (–)" ? "" : text;
    }),
  ]);
  return markdown(["input", ...methods], lines);
}

/** A line for each method: the deviation of the entries' digits, ours and then the paper's. */
function deviations(rows: readonly Row[]): string {
  const lines = Object.keys(PAPER).filter((method) => method !== "ver").map((method) => [
    method,
    ...EXAMPLES.map((input, k) => {
      const row = largest(rows, input, method), paper = DEVIATIONS[method][k];
      const ours = row?.digits_std?.toFixed(2), mark = row?.resolved_share === 1 ? "" : "†";
      return ours || paper !== null
        ? `${ours ? ours + mark : "–"} (${paper?.toFixed(2) ?? "–"})`
        : "";
    }),
  ]);
  return markdown(["method", ...EXAMPLES], lines);
}

/** How many cells in plain double the paper has too, and how many of them fall short of it. */
function plainSummary(rows: readonly Row[], methods: readonly string[]): string {
  const gaps = EXAMPLES.flatMap((input, k) =>
    methods.flatMap((method) => {
      const paper = PAPER[method][k];
      return paper === null
        ? []
        : [paper - Number(digitsOf(largest(rows, input, `${method} slices=1`)))];
    })
  );
  const short = gaps.filter((gap) => !(gap <= ALLOWANCE + 1e-9)).length;
  return `**In plain double the paper's digits do not reproduce:** ${short} of these ${gaps.length} cells are more than half a digit short.`;
}

function autoTable(rows: readonly Row[]): string {
  const lines = EXAMPLES.map((input, k) => {
    const [best] = Object.keys(PAPER).sort((a, b) => (PAPER[b][k] ?? 0) - (PAPER[a][k] ?? 0));
    const auto = largest(rows, input, "auto"), baseline = largest(rows, input, "scaling-squaring");
    return [
      input,
      `${printed(best, k)}, ${best}`,
      digitsOf(auto),
      `${(100 * (auto?.resolved_share ?? 0)).toFixed(0)}%`,
      auto?.normwise_digits?.toFixed(1) ?? "–",
      baseline?.error?.toExponential(0) ?? "–",
    ];
  });
  const header = ["best in the paper", "auto", "resolved", "normwise", "error of the baseline"];
  return markdown(["input", ...header], lines);
}

function verTable(rows: readonly Row[]): string {
  const lines = EXAMPLES.map((input, k) => {
    const row = largest(rows, input, "ver");
    return [input, digitsOf(row), printed("ver", k), row?.seconds?.toPrecision(2) ?? "–"];
  });
  return markdown(["input", "digits", "paper", "seconds"], lines);
}

/** Each shortfall at the default, with the reruns of that method in which one cause is removed. */
function shortfalls(rows: readonly Row[], probes: readonly Row[]): string {
  const lines = EXAMPLES.flatMap((input, k) =>
    Object.keys(PAPER).flatMap((method) => {
      const row = largest(rows, input, method), paper = PAPER[method][k];
      if (paper === null || row?.status === "skipped") return [];
      if ((row?.resolved_digits ?? 0) >= paper - ALLOWANCE) return [];
      const reruns = probes.filter((probe) => probe.input === input && probe.method === method)
        .map((probe) => `${digitsOf(probe)} with \`${probe.label!.slice(method.length + 1)}\``);
      return [[input, method, printed(method, k), digitsOf(row), reruns.join("; ")]];
    })
  );
  return markdown(["input", "method", "paper", "ours", "ours, with one change"], lines);
}

/** Each table's Markdown, by name. */
export default function tables(): Record<string, string> {
  const rows = rowsOf("frommer-hashemi");
  const direct = ["taylor-horner", "taylor-ps", "pade", "contour", "chebyshev"];
  const plain = ["taylor-horner", "taylor-ps", "pade", "chebyshev", "taylor-ps-ad"];
  return {
    "expm-auto": autoTable(rows),
    "expm-direct": comparison(rows, [...direct, "pade-bm"]),
    "expm-diagonalized": comparison(rows, [...direct.map((name) => `${name}-ad`), "spectral"]),
    "expm-shortfalls": shortfalls(rows, rowsOf("frommer-hashemi-causes")),
    "expm-plain": comparison(rows, plain, " slices=1"),
    "expm-plain-summary": plainSummary(rows, plain),
    "expm-deviations": deviations(rows),
    "expm-ver": verTable(rowsOf("frommer-hashemi-ver")),
  };
}
