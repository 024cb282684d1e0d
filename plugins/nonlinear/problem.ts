import { asColumn } from "../../core/ball/inverse_bound.ts";
import { InputError } from "../../core/errors.ts";
import { normFrobenius } from "../../core/linalg/arithmetic.ts";
import { shapeOf } from "../../core/linalg/matrix.ts";
import { operand } from "../../core/plugin/operands.ts";
import { type Enclosure, failed, type Failure } from "../../core/plugin/outcome.ts";
import { defineProblem, type Given, type Problem } from "../../core/plugin/types.ts";
import { residualAt } from "./damped_newton.ts";
import { readDefinition } from "./definition.ts";
import { encloseRoot } from "./enclose.ts";
import { readEquationFile } from "./equation_file.ts";
import { readJsonSystem } from "./json_system.ts";
import { completeSystem, type Draft, isFactorable, type System } from "./system.ts";

function givenStart(given: Given): Float64Array | undefined {
  if (!given.matrices.start) return;
  const start = operand(given, "start");
  if (start.isComplex) throw new InputError("Matrix start is complex, but a system is real");
  if (start.rows === 1 || start.cols === 1) return start.mid.re;
  throw new InputError(`Matrix start is ${shapeOf(start)}, expected one row or one column`);
}

function readText(name: string, text: string): Draft {
  // No line of an equation file can begin with a brace.
  const isJson = /^[^\S\n]*\{/m.test(text);
  return (isJson ? readJsonSystem : readEquationFile)(name, text);
}

const nonlinear: Problem<System> = defineProblem({
  name: "nonlinear",
  summary: "a root of a system of equations, near a start",
  equation: "f(x) = 0",
  document: "SYSTEM",
  operands: [{ name: "start", summary: "a row or column near the root", flag: "start" }],
  // No claim singles a root out: enclosures are of the same one if a region says so.
  distinguishedBy: [],
  prepare(given): System {
    const { document, object } = given, start = givenStart(given);
    if (document) return completeSystem(readText(document.name, document.text), start);
    if (typeof object === "string") return completeSystem(readText("the system", object), start);
    return completeSystem(readDefinition(object, start?.length), start);
  },
  size: ({ names }): number => names.length,
  labels: ({ names }): readonly string[] => names,
  residual(system, x): number {
    const f = residualAt(system, x.re);
    return typeof f === "string" ? NaN : normFrobenius(asColumn(f));
  },
  encloseNear(system, x): Enclosure | Failure {
    const applies = isFactorable(system);
    return applies === true ? encloseRoot({ ...system, start: x.re }) : failed(applies);
  },
});
export default nonlinear;
