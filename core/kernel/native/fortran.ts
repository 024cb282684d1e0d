/** Calls any subroutine of the library in use, with the arguments of its Fortran documentation. */
import { blas } from "./blas.ts";
import { subroutine } from "./dialect.ts";
import type { NativeFunction } from "./ffi.ts";

/**
 * A letter, an integer input, an array or a null pointer. A real scalar is an array of one entry,
 * and so is an integer output. Int32Array serves for INTEGER and LOGICAL of either width.
 */
export type FortranArgument = string | number | Float64Array | Int32Array | null;

/** Must always be called with the same number and kinds of arguments. */
export type Subroutine = (...list: FortranArgument[]) => void;

function encode(argument: FortranArgument, wide: boolean): ArrayBufferView | null {
  if (typeof argument === "string") return Uint8Array.of(argument.charCodeAt(0));
  if (typeof argument === "number") return Int32Array.of(argument, argument >> 31);
  return wide && argument instanceof Int32Array ? BigInt64Array.from(argument, BigInt) : argument;
}

function bind(name: string): Subroutine | null {
  const library = blas();
  if (!library?.find(name, subroutine(0, 0))) return null;
  let native: NativeFunction | undefined;
  return (...list) => {
    const lengths = list.filter((argument) => typeof argument === "string").map(() => 1);
    const encoded = list.map((argument) => encode(argument, library.integerBits === 64));
    native ??= library.find(name, subroutine(list.length, lengths.length))!;
    native(...encoded, ...lengths);
    encoded.forEach((array, i) => {
      if (array instanceof BigInt64Array) (list[i] as Int32Array).set(Array.from(array, Number));
    });
  };
}

const bound = new Map<string, Subroutine | null>();

/** The subroutine of a name such as "dtrsm"; null if there is no library, or it has none. */
export function fortran(name: string): Subroutine | null {
  if (!bound.has(name)) bound.set(name, bind(`${name}_`));
  return bound.get(name)!;
}
