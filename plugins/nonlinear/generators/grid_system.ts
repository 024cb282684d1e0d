/** What the discretized systems of Hou and Zhang share: unknowns xₖ at tₖ = k/(n + 1). */
import { type Given, InputError, type Param, param } from "../../../core/plugin/mod.ts";
import { completeSystem, dampedNewton, readDefinition } from "../../../engines/systems/mod.ts";

/** The parameters of such a family, with at most `max` unknowns. */
export function gridParams(max: number): { n: Param<number>; refined: Param<boolean> } {
  return {
    n: param.integer(10, "the number of unknowns", { min: 1, max }),
    refined: param.boolean(false, "start at the limit of Newton's method from the rough start"),
  };
}

/** A system on the grid. Its formulas may use the mesh width `h`. */
export interface GridSystem {
  readonly constants?: Readonly<Record<string, string>>;
  /** The value at t = 1; that at t = 0 is 0. */
  readonly end?: string;
  /** Equation k, for k from 1 to n, given the formula of the value at each point. */
  equation(k: number, x: (k: number) => string): string;
  start(t: number): number;
}

/** The system as typed equations. */
export function onGrid({ n, refined }: { n: number; refined: boolean }, grid: GridSystem): Given {
  const points = Array.from({ length: n }, (_, i) => i + 1);
  const x = (k: number): string => k === 0 ? "0" : k > n ? grid.end ?? "0" : `x${k}`;
  const object = {
    variables: points.map(x),
    constants: { h: `1/${n + 1}`, ...grid.constants },
    equations: points.map((k) => grid.equation(k, x)),
    start: points.map((k) => grid.start(k / (n + 1))),
  };
  if (!refined) return { matrices: {}, object };
  const found = dampedNewton(completeSystem(readDefinition(object)));
  if (found.status === "failed") throw new InputError(`Cannot refine the start: ${found.reason}`);
  return { matrices: {}, object: { ...object, start: Array.from(found.value.re) } };
}
