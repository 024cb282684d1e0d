/** The operands and options that the commands for one model file share. */
import { type Operand, type Param, param } from "../../core/plugin/mod.ts";

/** The optional matrix of a descriptor system. */
export const DESCRIPTOR: Operand = {
  name: "E",
  summary: "n×n, nonsingular; the identity if left out",
  flag: "e",
};

/** The option that selects discrete time. */
export const DISCRETE: Param<boolean> = param.boolean(false, "the system is in discrete time");

/** `lookalikes` for the names that a sampling time has in a model file. */
export function samplingTimes(warning: string): Record<string, string> {
  return Object.fromEntries(["T", "Ts", "dt"].map((name) => [name, warning]));
}
