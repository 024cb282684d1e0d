import assert from "node:assert/strict";
import * as verimat from "./mod.ts";

const { care, expm, InputError, linsolve, nonlinear } = verimat;

const RELEASED = "care charpoly expm linsolve lyapunov nonlinear qme sqrtm sylvester".split(" ");
/** Each further problem adds one function, of its own name. */
const LATER_PROBLEMS = Object.keys(verimat.problems).filter((name) => !RELEASED.includes(name));

const names = (module, keep = () => true) => Object.keys(module).filter(keep).join(" ");
const words = (text) => text.trim().split(/\s+/).join(" ");

Deno.test("what is exported is kept for good", () => {
  assert.equal(
    names(verimat, (name) => !LATER_PROBLEMS.includes(name)),
    words(`
      BallMatrix InputError approximate ball bound care charpoly defineCases defineGenerator
      defineMethod defineProblem expm failed float linsolve lyapunov nonlinear operand param
      problems qme slicesParam sqrtm squareOperand sylvester system verified`),
  );
  assert.equal(
    names(verimat.ball),
    words(`
      add addIdentity adjoint aroundZero ball ballAdd ballAtan ballCos ballCosh ballDiv ballExp
      ballFromRatio ballLog ballMul ballNeg ballPi ballSin ballSinh ballSqrt ballSub ballTan
      ballTanh combine conjugate diagonalMatrix diagonalOf entry fromBalls fromBlocks hadamard
      imagPart intersect inverse isInside isPositiveDefinite largestEigenvalueUp lowerOf
      magnitude maxUp meets midpoint mignitude multiply negate norm1Up norm2Up normFrobeniusUp
      normInfUp outerSum productUp realPart reciprocal scale scaleByDiagonals scaleByPow2 select
      solve square submatrix subtract symmetrize toComplex toDouble transpose upperOf widen`),
  );
  assert.equal(
    names(verimat.bound),
    words(`
      addDown addUp divDown divUp hypotDown hypotUp mulDown mulUp powUp sqrtDown sqrtUp subDown
      subUp`),
  );
  assert.equal(
    names(verimat.float),
    words(`
      add addIdentity adjoint balance blockDiagonalize cholesky complexSchur copy diagonal eigen
      eigenvalues fromBlocks fromRows hermitianEigen hessenberg identity inverse isHermitian lu
      luSolve maxAbs multiply norm1 normFrobenius normInf qr reorderSchur scale schur
      singularValues solve solveLyapunov solveSylvester submatrix subtract tabulate trace
      transpose zeros`),
  );
  assert.equal(
    names(verimat.system),
    words(`
      jacobian values`),
  );
});

Deno.test("so are the exported types", () => {
  const source = [
    "./mod.ts",
    "./library/plugin.ts",
    ...RELEASED.map((x) => `./plugins/${x}/function.ts`),
  ]
    .map((path) => Deno.readTextFileSync(new URL(path, import.meta.url))).join("");
  const types = [...source.matchAll(/export (?:type \{([^}]*)\}|interface (\w+))/g)].flatMap((m) =>
    (m[1] ?? m[2]).match(/\w+/g)
  );
  assert.equal(
    types.sort().join(" "),
    words(`
      ApproximateResult Approximation Ball Cases DecimalBall Enclosure ExpmOptions FailedResult Failure
      Fraction Generator Given KnownCase Matrix MatrixInput Method NonlinearOptions
      NonlinearSystem Options Output PlainBall PlainMatrix Plugin PointInput Problem Random Result
      StartOptions Term VerifiedResult`),
  );
});

Deno.test("complex, interval and typed-array input, and a result passed on", () => {
  const turn = expm({ re: [[0]], im: [[1]] });
  assert(Math.abs(turn.mid.im[0][0] - Math.sin(1)) < 1e-15 && turn.rad[0][0] < 1e-15);
  const wide = linsolve([Float64Array.of(2)], { mid: [[1]], rad: 0.5 });
  assert(wide.mid[0][0] - wide.rad[0][0] <= 0.25 && wide.rad[0][0] < 0.26);
  assert(linsolve([[1]], wide).rad[0][0] >= wide.rad[0][0]);
  assert.deepEqual(JSON.parse(JSON.stringify(wide)), wide);
});

Deno.test("a number as the time is its double, and a string its decimal", () => {
  // The double 0.1 is 1/10 + 2⁻⁵⁴/10, so that 7000 times it is 700 + 3.886e-14.
  const [double, decimal] = [0.1, "0.1"].map((time) => expm([[7000]], { time }));
  const covers = (x, factor) =>
    Math.abs(x.mid[0][0] / 1.0142320547350045e304 - factor) <= x.rad[0][0] / 1e304 + 5e-16;
  assert(covers(double, 1 + 3.886e-14) && !covers(double, 1));
  assert(covers(decimal, 1));
});

Deno.test("a system may be a function, with its start among the options", () => {
  const root = nonlinear({ start: [1], equations: ([x]) => [x.pow(2).sub(4)] }, { start: [-1] });
  assert.deepEqual([root.status, root.mid], ["verified", [[-2]]]);
});

Deno.test("misuse throws an InputError that names the place", () => {
  for (
    const [action, message] of [
      [() => expm([]), /A: expected an array of rows/],
      [() => expm([[1, 2], [3]]), /A: row 2 is not an array of 2/],
      [() => expm([[1, "2"], [3, 4]]), /row 1, column 2 is of type string/],
      [() => expm([[NaN]]), /row 1, column 1 is NaN/],
      [() => expm({ re: [[1]], im: [[1, 2]] }), /A\.im: it is 1×2, expected 1×1/],
      [() => expm({ re: [[1]], im: [[1]], rad: [[1]] }), /mid: \{ re, im \}, rad/],
      [() => expm({ mid: [[1]], rad: -1 }), /negative/],
      [() => expm({ mid: [[1]] }), /A\.rad/],
      [() => expm(undefined), /A is missing/],
      [() => expm([[1]], { tme: 2 }), /no option "tme".*time/],
      [() => expm([[1]], { start: [[1]] }), /no option "start"/],
      [() => expm([[1]], { digits: 1001 }), /digits/],
      [() => expm([[1]], { method: "nope" }), /the choices are: auto/],
      [() => care([[1]], { B: [[1]], r: [[2]] }, [[1]]), /"r", expected only B and R/],
    ]
  ) {
    assert.throws(
      action,
      (e) => e instanceof InputError && message.test(e.message),
      String(message),
    );
  }
});
