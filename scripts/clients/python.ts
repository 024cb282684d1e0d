/** The Python package's function for each problem: its signature and manual, around one call. */
import { keywordOf } from "../../cli/serve/bind.ts";
import type { Param, Problem } from "../../core/plugin/mod.ts";
import { VERSION } from "../../core/version.ts";
import { formsOf, headline, manual, NOTICE } from "./manual.ts";

const TYPES: Record<Param["type"], string> = {
  integer: "int",
  number: "float",
  boolean: "bool",
  choice: "str",
  text: "Operand",
};

function definition(problem: Problem): string[] {
  const [usual, ...others] = formsOf(problem), name = keywordOf(problem.name);
  // The number of operands, or the options, may decide which is which.
  const varies = others.length > 0 || problem.signature, fixed = varies ? [] : usual;
  const keywords = [
    ...problem.operands.filter(({ name }) => !fixed.includes(name))
      .flatMap(({ name, aliases = [] }) =>
        [name, ...aliases.filter((x) => /^\w+$/.test(x))].map((x) => [x, "Operand"])
      ),
    ...Object.entries(problem.options ?? {}).map(([x, { type }]) => [keywordOf(x), TYPES[type]]),
  ];
  const parameters = [
    ...fixed.map((x, k) => `${x}: ${problem.document && k === 0 ? "System" : "Operand"}`),
    ...varies ? ["*operands: Operand | None"] : keywords.length > 0 ? ["*"] : [],
    ...keywords.map(([x, type]) => `${x}: ${type} | None = None`),
    "**options: Unpack[Options]",
  ];
  const calls = [usual, ...others].map((form) => `${name}(${form.join(", ")})`).join(" or ");
  const text = [headline(problem), ...varies ? ["", calls] : [], ...manual(problem)];
  const passed = [
    JSON.stringify(problem.name),
    ...varies ? ["*operands"] : fixed,
    ...keywords.map(([x]) => `${x}=${x}`),
    "**options",
  ];
  const body = [
    ...`"""${text.join("\n").replace(/["\\]/g, "\\$&")}\n"""`.split("\n"),
    `return solve(${passed.join(", ")})`,
  ];
  return [
    ...["", "", `def ${name}(`, ...parameters.map((x) => `    ${x},`), ") -> Result:"],
    ...body.map((line) => `    ${line}`.trimEnd()),
  ];
}

/** The files of the package that follow from the registry, by path. */
export function pythonFiles(problems: readonly Problem[]): Record<string, string> {
  const lines = [
    `"""A function for each problem. ${NOTICE}"""`,
    ...["", "# fmt: off", "from __future__ import annotations", ""],
    "from typing import TYPE_CHECKING",
    ...[
      "",
      "from ._solve import solve",
      "",
      "if TYPE_CHECKING:",
      "    from typing import Unpack",
      "",
    ],
    "    from ._result import Result",
    "    from ._solve import Operand, Options, System",
    ...["", "__all__ = ["],
    ...problems.map(({ name }) => `    "${keywordOf(name)}",`).sort(),
    "]",
    ...problems.flatMap(definition),
  ];
  return {
    "python/verimat/_problems.py": `${lines.join("\n")}\n`,
    "python/verimat/_version.py": `"""${NOTICE}"""\n\n__version__ = "${VERSION}"\n`,
  };
}
