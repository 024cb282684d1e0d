import { asColumn } from "../../core/ball/sparse/mod.ts";
import { normFrobenius, shapeOf } from "../../core/linalg/dense/mod.ts";
import {
  defineProblem,
  type Enclosure,
  failed,
  type Failure,
  type Given,
  InputError,
  operand,
  type Problem,
} from "../../core/plugin/mod.ts";
import {
  completeSystem,
  encloseNear,
  isFactorable,
  readSystem,
  residualAt,
  type System,
} from "../../engines/systems/mod.ts";

function givenStart(given: Given): Float64Array | undefined {
  if (!given.matrices.start) return;
  const start = operand(given, "start");
  if (start.isComplex) throw new InputError("Matrix start is complex, but a system is real");
  if (start.rows === 1 || start.cols === 1) return start.mid.re;
  throw new InputError(`Matrix start is ${shapeOf(start)}, expected one row or one column`);
}

const nonlinear: Problem<System> = defineProblem({
  name: "nonlinear",
  summary: "a root of a system of equations, near a start",
  equation: "f(x) = 0",
  document: "SYSTEM",
  operands: [{ name: "start", summary: "a row or column near the root", flag: "start" }],
  outputs: [{ name: "x", summary: "one row, an entry for each variable" }],
  claims: {},
  // No claim singles a root out: enclosures are of the same one if a region says so.
  distinguishedBy: [],
  prepare(given): System {
    const start = givenStart(given);
    return completeSystem(readSystem(given, start?.length), start);
  },
  size: ({ names }): number => names.length,
  labels: ({ names }): readonly string[] => names,
  residual(system, x): number {
    const f = residualAt(system, x.re);
    return typeof f === "string" ? NaN : normFrobenius(asColumn(f));
  },
  encloseNear(system, x): Enclosure | Failure {
    const applies = isFactorable(system);
    return applies === true ? encloseNear({ ...system, start: x.re }) : failed(applies);
  },
});
export default nonlinear;
