/**
 * How a build of the BLAS spells its symbols, and how wide its integers are.
 *
 * Only the Fortran interface is called, which takes integers by address. Each lies in eight bytes,
 * low half first, so a library of either width reads the same value and stays within the storage.
 * The width matters only for reading arrays of integers.
 */
import type { Library, NativeFunction, Signature } from "./ffi.ts";

/** Plain; as in Julia, Fedora and conda-forge with 64-bit integers; as in NumPy and SciPy's wheels. */
const AFFIXES = [["", ""], ["", "64_"], ["scipy_", "64_"], ["scipy_", ""]] as const;

/** The functions by which OpenBLAS, FlexiBLAS, MKL and BLIS take a number of threads. */
const THREAD_SETTERS = [
  "openblas_set_num_threads",
  "flexiblas_set_num_threads",
  "MKL_Set_Num_Threads",
  "bli_thread_set_num_threads",
];

/** A library, with its peculiarities found out. */
export interface Dialect {
  /** The library's spelling of a symbol such as `dgemm_`. */
  symbol(name: string): string;
  /** Finds a function by its plain name. */
  readonly find: Library;
  readonly integerBits: 32 | 64;
  /** Does nothing where the library has no such setting, as in Accelerate. */
  setThreads(count: number): void;
}

/** A Fortran subroutine takes addresses, and then the length of each argument that is a letter. */
export function subroutine(addresses: number, letters: number): Signature {
  const parameters = [...Array(addresses).fill("buffer"), ...Array(letters).fill("usize")];
  return { parameters, result: "void" };
}

/** Copies 1 − 2³² entries: none, with no error, if all 64 bits are read, and one if the low half is. */
function integerBits(dcopy: NativeFunction): 32 | 64 {
  const step = Int32Array.of(1, 0), target = new Float64Array(1);
  dcopy(Int32Array.of(1, -1), Float64Array.of(1), step, target, step);
  return target[0] === 1 ? 32 : 64;
}

/** Null if the library is no BLAS. */
export function findDialect(library: Library): Dialect | null {
  for (const [prefix, suffix] of AFFIXES) {
    const symbol = (name: string): string => prefix + name + suffix;
    const find: Library = (name, signature) => library(symbol(name), signature);
    const dcopy = find("dcopy_", subroutine(5, 0));
    if (!dcopy) continue;
    const setThreads = (count: number): void => {
      for (const name of THREAD_SETTERS) {
        find(name, { parameters: ["usize"], result: "void" })?.(count);
      }
    };
    return { symbol, find, integerBits: integerBits(dcopy), setThreads };
  }
  return null;
}
