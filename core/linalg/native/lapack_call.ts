/** LAPACK's conventions: a real and a complex routine, workspace queries, and INFO. */
import { fortran, type FortranArgument } from "../../kernel/native/fortran.ts";
import type { Matrix } from "../dense/matrix.ts";

/** Below this order, loading the library costs more than it saves. */
export const NATIVE_ORDER = 32;

/** A workspace, which stands for two arguments: the array and its length. */
export interface Workspace {
  readonly of: "real" | "complex" | "integer";
}

/** Calls a routine with all its arguments but the last, INFO, which is returned. */
export type Routine = (...list: (FortranArgument | Workspace)[]) => number;

function isWorkspace(argument: FortranArgument | Workspace): argument is Workspace {
  return typeof argument === "object" && argument !== null && "of" in argument;
}

function reserve({ of }: Workspace, length: number): Float64Array | Int32Array {
  return of === "integer"
    ? new Int32Array(length)
    : new Float64Array(of === "real" ? length : 2 * length);
}

/** The real or the complex routine, as A is; null if A is small or the library lacks it. */
export function routineFor(a: Matrix, real: string, complex: string): Routine | null {
  const native = Math.min(a.rows, a.cols) < NATIVE_ORDER ? null : fortran(a.im ? complex : real);
  return native && ((...list) => {
    const info = new Int32Array(1), answers: ArrayLike<number>[] = [];
    const expand = (argument: FortranArgument | Workspace, at: number): FortranArgument[] => {
      if (!isWorkspace(argument)) return [argument];
      const length = answers[at]?.[0] ?? -1;
      return [answers[at] = reserve(argument, Math.max(1, length)), length];
    };
    // With the length −1, a routine only reports how much workspace it wants.
    if (list.some(isWorkspace)) native(...list.flatMap(expand), info);
    native(...list.flatMap(expand), info);
    return info[0];
  });
}
