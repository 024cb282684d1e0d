/** Fortran's calling convention and storage, for the LAPACK inside the BLAS backend's library. */
import { nativeSymbols } from "../../kernel/blas.ts";
import { type Matrix, transpose, zeros } from "../dense/matrix.ts";

/** Below this order, loading the library costs more than it saves. */
export const NATIVE_ORDER = 32;

/** A workspace, which stands for two arguments: the array and its length. */
export interface Workspace {
  readonly of: "real" | "complex" | "integer";
}

/** A letter, an integer input, an array that is passed by address, or a null pointer. */
export type Argument = string | number | Float64Array | Int32Array | null | Workspace;

/** Calls a routine with all its arguments but the last, INFO, which is returned. */
export type Routine = (...list: Argument[]) => number;

function isWorkspace(argument: Argument): argument is Workspace {
  return typeof argument === "object" && argument !== null && "of" in argument;
}

function reserve({ of }: Workspace, length: number): Float64Array | Int32Array {
  return of === "integer"
    ? new Int32Array(length)
    : new Float64Array(of === "real" ? length : 2 * length);
}

function bind(name: string, pointers: number, letters: number): Routine | null {
  const parameters = [...Array(pointers).fill("buffer"), ...Array(letters).fill("usize")];
  const native = nativeSymbols({ [name]: { parameters, result: "void" } })?.[name];
  if (!native) return null;
  return (...list) => {
    const info = new Int32Array(1), answers = new Map<Workspace, ArrayLike<number>>();
    const encode = (argument: Argument): unknown[] => {
      if (typeof argument === "string") return [Uint8Array.of(argument.charCodeAt(0))];
      if (typeof argument === "number") return [Int32Array.of(argument)];
      if (!isWorkspace(argument)) return [argument];
      const length = answers.get(argument)?.[0] ?? -1,
        array = reserve(argument, Math.max(1, length));
      answers.set(argument, array);
      return [array, Int32Array.of(length)];
    };
    const call = (): number => native(...list.flatMap(encode), info, ...Array(letters).fill(1n));
    // With the length −1, a routine only reports how much workspace it wants.
    if (list.some(isWorkspace)) call();
    call();
    return info[0];
  };
}

const routines = new Map<string, Routine | null>();

/** The routine that takes so many pointers, `letters` of them to letters; null if there is none. */
export function routine(name: string, pointers: number, letters: number): Routine | null {
  if (!routines.has(name)) routines.set(name, bind(`${name}_`, pointers, letters));
  return routines.get(name)!;
}

/** The working array that a routine overwrites: A by columns, complex parts interleaved. */
export function toColumns(a: Matrix): Float64Array {
  if (!a.im) return transpose(a).re;
  const n = a.rows, data = new Float64Array(2 * n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      data[2 * (j * n + i)] = a.re[i * n + j];
      data[2 * (j * n + i) + 1] = a.im[i * n + j];
    }
  }
  return data;
}

/** The square matrix that such an array holds. A real one is transposed in place. */
export function fromColumns(data: Float64Array, like: Matrix): Matrix {
  const n = like.rows,
    result = like.im ? zeros(n, n, true) : { rows: n, cols: n, re: data, im: null };
  const { re, im } = result;
  for (let i = 0; i < n; i++) {
    for (let j = im ? 0 : i + 1; j < n; j++) {
      const at = i * n + j, mirror = j * n + i;
      if (im) {
        re[at] = data[2 * mirror];
        im[at] = data[2 * mirror + 1];
      } else {
        const kept = re[at];
        re[at] = re[mirror];
        re[mirror] = kept;
      }
    }
  }
  return result;
}
