/** The real matrix product, storage for matrices, and passes over their entries. */
export { gemm, type Product, type View } from "./gemm.ts";
export { allocate, allocateUnfilled, duplicate } from "./memory/allocate.ts";
export { bindLife, Carried, lasting, once, scoped, wouldMoveIn } from "./memory/scope.ts";
export { entrywise, type Planes } from "./wasm/entrywise.ts";
export { runPass } from "./wasm/pass.ts";
export {
  allRows,
  block,
  copyBlock,
  eachColumn,
  eachRow,
  type Slot,
  UPDATE,
  WRITE,
} from "./wasm/slot.ts";
