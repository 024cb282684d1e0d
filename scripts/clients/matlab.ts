/** The MATLAB package's file for each problem: its manual, and one call. */
import { keywordOf } from "../../cli/serve/bind.ts";
import type { Problem } from "../../core/plugin/mod.ts";
import { VERSION } from "../../core/version.ts";
import { formsOf, headline, manual, NOTICE } from "./manual.ts";

function file(signature: string, help: readonly string[], statement: string): string {
  const comments = [...help, "", NOTICE].map((line) => `  % ${line}`.trimEnd());
  return [`function ${signature}`, ...comments, `  ${statement}`, "end", ""].join("\n");
}

function definition(problem: Problem): [string, string] {
  const name = keywordOf(problem.name);
  const calls = formsOf(problem).map((form) =>
    `[X, rad, info] = verimat.${name}(${form.join(", ")}, 'name', value, ...)`
  );
  const help = [`${name.toUpperCase()}  ${headline(problem)}`, "", ...calls, ...manual(problem)];
  return [
    `matlab/+verimat/${name}.m`,
    file(
      `varargout = ${name}(varargin)`,
      [...help, "", "See also verimat.solve, for the results and the common options."],
      `[varargout{1:max(nargout, 1)}] = verimat.solve('${problem.name}', varargin{:});`,
    ),
  ];
}

/** The files of the package that follow from the registry, by path. */
export function matlabFiles(problems: readonly Problem[]): Record<string, string> {
  const version = file(
    "text = version()",
    ["VERSION  That of this package."],
    `text = '${VERSION}';`,
  );
  return { ...Object.fromEntries(problems.map(definition)), "matlab/+verimat/version.m": version };
}
