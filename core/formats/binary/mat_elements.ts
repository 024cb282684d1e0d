/** The tagged elements of which a level 5 MAT-file and each of its arrays consist. */
import { viewOf } from "../common/bytes.ts";
import { refuse, type Source } from "../common/source.ts";
import { type Numbers, numbersOf } from "./binary_numbers.ts";

/** The types of the elements that hold an array. */
export const MATRIX = 14, COMPRESSED = 15;
/** The cause given for any fault of structure. */
export const DAMAGED = "the MAT-file is damaged or cut short";

const TYPES = ["", "i1", "u1", "i2", "u2", "i4", "u4", "f4", "", "f8", "", "", "i8", "u8"];

/** A sequence of tagged data elements. */
export class Elements {
  private at = 0;

  constructor(
    private readonly bytes: Uint8Array,
    readonly little: boolean,
    readonly source: Source,
  ) {}

  get done(): boolean {
    return this.at >= this.bytes.length;
  }

  /** The next element. One of up to four bytes may share its eight with the tag. */
  next(): { type: number; data: Uint8Array } {
    const { bytes, at, little } = this, view = viewOf(bytes);
    if (at + 8 > bytes.length) refuse(this.source, DAMAGED);
    const tag = view.getUint32(at, little), small = tag > 0xffff, type = tag & 0xffff;
    const size = small ? tag >>> 16 : view.getUint32(at + 4, little), start = at + (small ? 4 : 8);
    if (start + size > bytes.length || (small && size > 4)) refuse(this.source, DAMAGED);
    this.at = small ? at + 8 : start + (type === COMPRESSED ? size : Math.ceil(size / 8) * 8);
    return { type, data: bytes.subarray(start, start + size) };
  }

  /** The next element as numbers of its own type, or as bytes if that gives fewer than `least`. */
  numbers(least = 0): Numbers {
    const { type, data } = this.next();
    const numbers = numbersOf(data, TYPES[type] ?? "", this.little) ?? refuse(this.source, DAMAGED);
    return numbers.length < least ? numbersOf(data, "u1", this.little)! : numbers;
  }

  /** Refuses an array with elements left over: its layout is then not the one assumed. */
  finish(): void {
    if (!this.done) refuse(this.source, "the array has more parts than its class allows");
  }
}
