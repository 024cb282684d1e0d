/** The numbers of the binary formats. Types have NumPy's names, such as `f8` and `u2`. */
import { readDecimal, type Rounded } from "../../ball/decimal/decimal_read.ts";
import { viewOf } from "../common/bytes.ts";

type Getter = (view: DataView, at: number, little: boolean) => number | bigint;

const GETTERS = new Map<string, Getter>([
  ["f8", (view, at, little) => view.getFloat64(at, little)],
  ["f4", (view, at, little) => view.getFloat32(at, little)],
  ["f2", (view, at, little) => view.getFloat16(at, little)],
  ["i8", (view, at, little) => view.getBigInt64(at, little)],
  ["u8", (view, at, little) => view.getBigUint64(at, little)],
  ["i4", (view, at, little) => view.getInt32(at, little)],
  ["u4", (view, at, little) => view.getUint32(at, little)],
  ["i2", (view, at, little) => view.getInt16(at, little)],
  ["u2", (view, at, little) => view.getUint16(at, little)],
  ["i1", (view, at) => view.getInt8(at)],
  ["u1", (view, at) => view.getUint8(at)],
  ["b1", (view, at) => view.getUint8(at) === 0 ? 0 : 1],
]);

/** An array of numbers in a file. */
export interface Numbers {
  readonly length: number;
  /** Exact, but for a 64-bit integer that no double holds: that one is enclosed. */
  at(index: number): Rounded;
}

/** The bytes as an array of the type, or undefined if the type is not a real number that is read. */
export function numbersOf(bytes: Uint8Array, type: string, little: boolean): Numbers | undefined {
  const get = GETTERS.get(type), view = viewOf(bytes), size = Number(type.slice(1));
  return get && {
    length: Math.floor(bytes.length / size),
    at(index: number): Rounded {
      const value = get(view, index * size, little);
      if (typeof value === "number") return { mid: value, rad: 0 };
      return readDecimal(String(value)) as Rounded;
    },
  };
}
