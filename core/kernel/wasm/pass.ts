/**
 * Runs a SIMD pass over the rows of some matrices: in place where they live in the arena, and block
 * by block through a buffer where they do not. The result never depends on the number of threads.
 */
import { arena, release, reserveBuffer } from "../memory/arena.ts";
import { residentOf } from "../memory/resident.ts";
import { PASSES, perform, threadsFor } from "./machine.ts";
import { PASS_INDEX } from "./passes_module.ts";
import { READ, type Slot, type Staged, transfer, WRITE } from "./slot.ts";

/** The functions in the `assembly` folders. */
export type PassName = keyof typeof PASS_INDEX;

/** One run of a pass. */
export interface PassJob {
  readonly rows: number;
  readonly cols: number;
  readonly slots: readonly Slot[];
  readonly scalars?: readonly number[];
  /** How many rows of `cols` doubles the pass needs for itself. */
  readonly registers?: number;
  /** Gives each task all rows of some columns, as sums over columns and transposed reads need. */
  readonly byColumns?: boolean;
}

/** Where the job is described, as indices of words and doubles (assembly/simd.as). */
const REGISTER_WORD = 32, SCALAR_DOUBLE = 32, SLOT_WORD = 320;
/** The most slots, and the most scalars, that fit there. */
const MOST_SLOTS = 128;
/** A block of staged rows has about this many doubles, so that it stays in the cache. */
const STAGE_LENGTH = 1 << 16;
/** What an entry of a slot costs, in nanoseconds. */
const ENTRY_COST = 0.4;
/** So many columns of a transposed read stay in the first cache. */
const WIDEST_STRIP = 256;

/** Room that jobs keep, and enlarge when they must. */
class Buffer {
  address = 0;
  length = 0;

  /** Returns whether the room is new. */
  fit(length: number): boolean {
    if (length <= this.length) return false;
    if (this.length > 0) release(this.address, 8 * this.length);
    this.length = 0;
    this.address = reserveBuffer(8 * Math.max(length, 4096));
    this.length = Math.max(length, 4096);
    return true;
  }
}

const zeros = new Buffer(), stage = new Buffer();

function addressOf({ data, offset }: Slot): number {
  const resident = residentOf(data!);
  return resident ? resident.address + 8 * offset : 0;
}

/** A pass has no bounds checks but the arena's, in which other matrices lie next to its own. */
function checkSlot({ data, offset, stride, width, across }: Slot, rows: number): void {
  const end = across ? (width - 1) * stride + rows : (rows - 1) * stride + width;
  if (offset >= 0 && offset + end <= data!.length) return;
  throw new RangeError("Cannot run a pass: an operand does not fit its array");
}

function describe(k: number, address: number, down: number, along: number): void {
  const { words } = arena(), at = SLOT_WORD + 4 * k;
  words[at] = address;
  words[at + 1] = 8 * down;
  words[at + 2] = 8 * along;
  words[at + 3] = along > 0 ? 1 : 0;
}

/** Describes the slots for these rows, and returns those that have to be copied back. */
function stageRows(slots: readonly Slot[], index: number, first: number, count: number): Staged[] {
  const written: Staged[] = [];
  for (let k = 0; k < slots.length; k++) {
    const slot = slots[k], { stride, width, across } = slot, address = slot.data && addressOf(slot);
    if (address === null) describe(k, zeros.address, 0, 0);
    else if (address !== 0) describe(k, address, across ? 1 : stride, across ? stride : 1);
    else {
      const staged = { slot, index, first, count }, down = across ? 1 : stride === 0 ? 0 : width;
      if (slot.access & READ) transfer(staged, false);
      if (slot.access & WRITE) written.push(staged);
      // Addresses wrap at 2³², so that of row 0 need not be in the memory.
      describe(k, 8 * (index - first * down), down, across ? count : 1);
      index += width * (down === 0 ? 1 : count);
    }
  }
  return written;
}

/** Runs a pass, and returns the union of the flags that its rows return. */
export function runPass(name: PassName, job: PassJob): number {
  const { rows, cols, slots, scalars, byColumns } = job;
  if (rows === 0 || cols === 0) return 0;
  if (Math.max(slots.length, scalars?.length ?? 0) > MOST_SLOTS) {
    throw new RangeError("Cannot run a pass: it has too many operands");
  }
  let perRow = 0, fixed = 0, present = job.registers ?? 0;
  for (let k = 0; k < slots.length; k++) {
    const slot = slots[k];
    if (!slot.data) continue;
    checkSlot(slot, rows);
    present++;
    if (addressOf(slot) !== 0) continue;
    if (slot.stride === 0) fixed += slot.width;
    else perRow += slot.width;
  }
  const team = threadsFor(ENTRY_COST * rows * cols * present);
  const pitch = 8 * Math.ceil(cols / 8) + 8, registers = (job.registers ?? 0) * pitch;
  const most = Math.min(rows, Math.max(byColumns ? 8 : 1, Math.floor(STAGE_LENGTH / perRow)));
  stage.fit(team * registers + fixed + most * perRow);
  if (zeros.fit(pitch)) {
    arena().doubles.fill(0, zeros.address / 8, zeros.address / 8 + zeros.length);
  }

  const { words, doubles } = arena();
  words[REGISTER_WORD] = stage.address;
  words[REGISTER_WORD + 1] = 8 * registers;
  words[REGISTER_WORD + 2] = 8 * pitch;
  if (scalars) { for (let k = 0; k < scalars.length; k++) doubles[SCALAR_DOUBLE + k] = scalars[k]; }
  const tasks = team > 1 ? 4 * team : 1, index = PASS_INDEX[name];
  const columns = byColumns ? Math.min(WIDEST_STRIP, 8 * Math.ceil(cols / (8 * team))) : cols;
  let flags = 0;
  for (let first = 0; first < rows; first += most) {
    const count = Math.min(most, rows - first), end = first + count;
    const written = stageRows(slots, stage.address / 8 + team * registers, first, count);
    const height = byColumns ? count : Math.ceil(count / tasks);
    const work = { module: PASSES, index, first, end, bytes: 8 * cols, height, strip: 8 * columns };
    flags |= perform(work, team);
    for (let k = 0; k < written.length; k++) transfer(written[k], true);
  }
  return flags;
}
