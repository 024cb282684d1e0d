/** The text of a new method in each language. */
import type { Problem } from "../../core/plugin/define/types.ts";

function operandsOf({ operands, document }: Problem): string[] {
  const names = operands.filter(({ flag }) => !flag).map(({ name }) => name);
  return document ? ["text", ...names] : names;
}

function indented(body: string, indent: string): string {
  return body.replace(/^/gm, indent);
}

/** A problem's `starter.ts`: the bodies of the functions, and the operands and options that they take by name. */
export interface Starter {
  readonly python?: string;
  readonly octave?: string;
  readonly keywords?: readonly string[];
}

/** A Python file with the function `solve`. */
export function pythonFunction(
  problem: Problem,
  { python: body = "raise NotImplementedError", keywords = [] }: Starter,
): string {
  const operands = operandsOf(problem).map((x) => `${x}: ${x === "text" ? "str" : "Array"}`).concat(
    keywords.map((x) => `${x}: Any = None`),
  );
  return `"""A method for ${problem.name}: ${problem.equation}.

Return an array, or for a proof {"mid": X, "rad": R}, or {"failed": "why"}.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


def solve(${operands.join(", ")}) -> Array:
${indented(body, "    ")}
`;
}

/** An Octave script that defines the function `solve`. */
export function octaveFunction(
  problem: Problem,
  { octave: body = "error('not written yet');", keywords }: Starter,
): string {
  const operands = [...operandsOf(problem), ...keywords ? ["given"] : []];
  return `% A method for ${problem.name}: ${problem.equation}.
% Return a matrix, or for a proof struct('mid', X, 'rad', R), or struct('failed', 'why').
1;

function X = solve(${operands.join(", ")})
${indented(body, "  ")}
end
`;
}

/** A plugin that answers with the midpoints of `auto`, until its user writes an algorithm. */
export function typescriptMethod(name: string, problem: Problem): string {
  return `/**
 * A method for ${problem.name}: ${problem.equation}. It starts out with the midpoints of \`auto\`: put your
 * algorithm in \`run\`. For a proof, set kind to "enclosure" and return \`verified(x, ["exists"])\`.
 */
import { approximate, defineMethod, type Method, problems } from "verimat";
import builtIn from "verimat/unstable/plugins/${problem.name}";

const auto = builtIn.find((plugin) => plugin.type === "method" && plugin.name === "auto") as Method;
const defaults = Object.entries(auto.params ?? {}).map(([name, param]) => [name, param.default]);

export default defineMethod({
  problem: problems.${problem.name},
  name: "${name}",
  kind: "approximation",
  summary: "the midpoints of auto",
  run(input, _params, goal) {
    const result = auto.run(input, Object.fromEntries(defaults), goal);
    if (result.status !== "verified") return result;
    const extras = Object.entries(result.extras ?? {}).map(([name, x]) => [name, x.mid]);
    return approximate(result.value.mid, { extras: Object.fromEntries(extras) });
  },
});
`;
}
