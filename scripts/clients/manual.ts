/** What the generated functions of both clients say about their problem. */
import { keywordOf } from "../../cli/serve/bind.ts";
import type { Problem } from "../../core/plugin/mod.ts";

export const NOTICE = "Written by `deno task lists`. Do not edit.";

/** The orders in which operands may be given by position. */
export function formsOf({ document, operands, forms = [] }: Problem): string[][] {
  const usual = operands.filter(({ flag }) => !flag).map(({ name }) => name);
  return [usual, ...forms].map((form) => [...document ? [document.toLowerCase()] : [], ...form]);
}

/** The problem's summary and equation, as a sentence. */
export function headline({ summary, equation }: Problem): string {
  return `${summary[0].toUpperCase()}${summary.slice(1)}: ${equation}.`;
}

/** Lines on the operands, options, outputs and claims. */
export function manual(problem: Problem): string[] {
  const { operands, options = {}, outputs = [], claims = {} } = problem;
  const sections: Record<string, string[]> = {
    Operands: operands.map(({ name, summary }) => `${name}: ${summary}`),
    Options: Object.entries(options).map(([name, x]) =>
      `${keywordOf(name)}: ${x.summary}${x.default ? ` (default: ${x.default})` : ""}`
    ),
    "Outputs, of which all but the first are in extras": outputs
      .map(({ name, summary }) => `${name}: ${summary}`),
    Claims: Object.entries(claims).map(([name, meaning]) => `${name}: ${meaning}`),
  };
  return Object.entries(sections).filter(([, lines]) => lines.length > 0)
    .flatMap(([title, lines]) => ["", `${title}:`, ...lines.map((line) => `    ${line}`)]);
}
