/** `--plot FILE`: the picture that a problem declares. */
import { InputError } from "../core/errors.ts";
import type { Approximation, Enclosure } from "../core/plugin/define/outcome.ts";
import type { Problem } from "../core/plugin/define/types.ts";
import { writePlot } from "../core/report/chart/plane.ts";
import { warn } from "./output.ts";

/** Checks the file's name and the input before any work, and returns the function that draws. */
export function plotterTo(
  path: string,
  problem: Problem,
  input: unknown,
): (result: Enclosure | Approximation) => void {
  if (!/\.(png|svg|pdf)$/i.test(path)) {
    throw new InputError(`Cannot write ${path}: a plot is .png, .svg or .pdf`);
  }
  const plotOf = problem.plot!(input);
  return (result): void => {
    const caveat = result.status === "verified" ? "" : " (not proved)";
    writePlot(path, plotOf(result), { title: `${problem.name}: ${problem.equation}${caveat}` });
    warn(`Saved ${path}`);
  };
}
