/**
 * Rows of doubles in the memory of the SIMD passes. A matrix goes through them one row at a time,
 * so all steps find it in the cache.
 */
import { machineFor, type Passes, type Register } from "./passes.ts";

const MOST_REGISTERS = 64;
/** Up to this many entries a loop copies faster than `set`. */
const SHORT = 32;

/** The registers in use. All share one memory, so a new set ends the one before. */
let current: Lanes | undefined;

/** A set of registers of one length. After an odd number of entries, `load` puts a zero. */
export class Lanes {
  readonly passes: Passes;
  private readonly doubles: Float64Array;
  private readonly stride: number;
  private count = 0;
  private from = 0;
  private to = 0;

  constructor(private readonly length: number) {
    // Whole cache lines, and one more, so that registers do not compete for the same ones.
    this.stride = 8 * Math.ceil(length / 8) + 8;
    const machine = machineFor(MOST_REGISTERS * this.stride);
    this.passes = machine.passes;
    this.doubles = machine.doubles;
    current = this as Lanes;
    this.span();
  }

  /**
   * Limits copies and passes to these entries, by default to all. A pass also takes in the entry
   * before an odd `from`, so one that sums or tests its entries needs an even one.
   */
  span(from = 0, to = this.length): void {
    this.from = from < to ? from : 0;
    this.to = from < to ? to : 0;
    this.passes.span(16 * Math.floor(this.from / 2), 16 * Math.ceil(this.to / 2));
  }

  /** A new register with the start of the array, or with zeros. */
  register(array: Float64Array | null = null): Register {
    if (this.count === MOST_REGISTERS) throw new RangeError("Cannot add a register: none is left");
    const register = 8 * this.stride * this.count++ as Register;
    this.load(register, array, 0);
    return register;
  }

  /** Copies the row that starts at this index into a register. Null stands for zeros. */
  load(register: Register, array: Float64Array | null, start: number): void {
    if (current !== this) throw new Error("Cannot load a register: its set has ended");
    if (!array) return this.passes.fill(register, 0);
    const { doubles, from, to } = this, at = register / 8;
    if (to - from > SHORT) doubles.set(array.subarray(start + from, start + to), at + from);
    else for (let j = from; j < to; j++) doubles[at + j] = array[start + j];
    doubles[at + to] = 0;
  }

  /** Copies a register into the row that starts at this index. */
  store(register: Register, array: Float64Array, start: number): void {
    const { doubles, from, to } = this, at = register / 8;
    if (to - from > SHORT) array.set(doubles.subarray(at + from, at + to), start + from);
    else for (let j = from; j < to; j++) array[start + j] = doubles[at + j];
  }

  /** Like `store`, and makes the rest of the row zero. */
  storeRow(register: Register, array: Float64Array, start: number): void {
    const { from, to, length } = this;
    if (from > 0) array.fill(0, start, start + from);
    this.store(register, array, start);
    if (to < length) array.fill(0, start + to, start + length);
  }

  /** The first entry of a register. */
  first(register: Register): number {
    return this.doubles[register / 8];
  }
}
