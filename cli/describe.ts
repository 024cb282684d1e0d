/** Plugins described in words, for `--help` and `list`. */
import { COMMON_CLAIMS } from "../core/plugin/define/outputs.ts";
import { describeParam, type Params } from "../core/plugin/define/params.ts";
import type { Generator, Method, Problem } from "../core/plugin/define/types.ts";
import type { Registry } from "../core/plugin/registry/registry.ts";
import { section } from "./help.ts";

function paramRows(params: Params = {}): [string, string][] {
  return Object.entries(params).map(([name, spec]) => [
    `  ${name}=${spec.default}`,
    `${spec.summary}; ${describeParam(spec)}`,
  ]);
}

function methodRows({ name, summary, citation, params }: Method): [string, string][] {
  return [[name, citation ? `${summary} (${citation})` : summary], ...paramRows(params)];
}

/** A problem's methods, those that prove apart from those that do not, with their parameters. */
export function describeMethods(methods: readonly Method[]): string {
  const rows = (kind: Method["kind"]): [string, string][] =>
    methods.filter((method) => method.kind === kind).flatMap(methodRows);
  return [
    section("Methods that prove, with their parameters' defaults", rows("enclosure")),
    section("Methods without proof", rows("approximation")),
  ].filter(Boolean).join("\n\n");
}

/** Generators with the problems that they feed and their parameters. */
export function describeGenerators(generators: readonly Generator[]): string {
  return section(
    "Generators, with their parameters' defaults",
    generators.flatMap(({ name, summary, problems, params }): [string, string][] => [
      [name, `${summary} (for ${problems.join(", ")})`],
      ...paramRows(params),
    ]),
  );
}

function describeResults({ outputs = [], claims }: Problem): string[] {
  const rows = outputs.map(({ name, summary, option }): [string, string] => [
    name,
    option ? `${summary} (with the option ${option})` : summary,
  ]);
  const meanings = claims ? Object.entries({ ...COMMON_CLAIMS, ...claims }) : [];
  return [section("Outputs", rows), section("Claims that a proof may make", meanings)];
}

/** A problem's files, results and methods. */
export function describeProblem(problem: Problem, registry: Registry): string {
  const files = problem.operands.filter(({ flag }) => !flag)
    .map(({ name, summary }): [string, string] => [name, summary]);
  const inputs = problem.document
    ? section("Files, in order", [["FILE", problem.document], ...files])
    : section("Files, in order (or one JSON, .mat or .npz file that names them)", files) +
      (problem.forms ?? []).map((form) => `\n  Or ${form.length} files: ${form.join(" ")}.`).join(
        "",
      ) +
      "\n  A file may also be FILE:NAME, a literal such as '[1 2; 3 4]', or - for standard input.";
  return [inputs, ...describeResults(problem), describeMethods(registry.methods(problem.name))]
    .filter(Boolean).join("\n\n");
}
