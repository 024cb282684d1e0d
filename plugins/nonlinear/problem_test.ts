/** The three ways to give a system, and what is said about bad ones. */
import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { InputError } from "../../core/errors.ts";
import { MAX_LENGTH, MAX_NESTING } from "../../core/formula/mod.ts";
import { fromRows } from "../../core/linalg/dense/matrix.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { prepareInput } from "../../core/plugin/run/solve.ts";
import { fixed, ORACLE } from "../../tests/oracle/elementary.ts";
import { assertRoot, ratio, solve } from "../../tests/oracle/roots.ts";
import { runs } from "../../tests/oracle/runs.ts";
import problem from "./problem.ts";

const read = (text, matrices = {}) =>
  prepareInput(problem, { matrices, document: { name: "f", text } });
const refuses = (run, message) => assert.throws(run, { name: "InputError", message });

Deno.test("formulas mean what they do on paper", () => {
  const values = [
    ["-2^2", ratio(-4)],
    ["2^3^2", ratio(512)],
    ["2**-1*3", ratio(3, 2)],
    ["-2^-2", ratio(-1, 4)],
    ["1 - 2 - 3 + +4", 0n],
    ["8/4/2 + 2*-3", ratio(-5)],
    ["(-2)^(6/2)", ratio(-8)],
    [".5 + 5. + 1D+01 + 25e−2", ratio(63, 4)],
    ["1e20*(0.1 + 0.2 - 0.3) + 1e-5", ratio(1, 1e5)],
    ["3 × 4 ÷ 2 − 1", ratio(5)],
    ["PI + π - Pi", 4n * ORACLE.atan(fixed(1))],
    ["8^(1/3) + SQRT(9)", ratio(5)],
    ...Object.keys(ORACLE).map((name) => [`${name}(0.5)`, ORACLE[name](ratio(1, 2))]),
  ];
  for (const [formula, value] of values) {
    assert.ok(assertRoot(solve(`var x = 1\nx = ${formula}`), [value]).value.radii()[0] < 1e-10);
  }
  assertRoot(solve("var x = -1\n-x^2 + 9 + x^-1 + 1/3"), [ratio(-3)]);
});

Deno.test("text, JSON, lists and a function give the same root", () => {
  const equations = ["x^2 + y = a", "y - sin(x)/10"], variables = ["x", "y"], start = [1, 1];
  const forms = [
    '% title\r\n// more\r\nVAR x = 1, y = 1;\r\n\r\nconst a = 2.1 # a\r\nx**2 + y == a,,\r\n"y - sin(x)/10";',
    "x^2 + y = a\ry\u00a0−\tsin(x)/10\rvar x = 2/2\rvar y = 1\rconst b = 2, a = b + 0.1",
    JSON.stringify({ equations, variables, constants: { a: 2.1 }, start: [start] }),
    { variables, equations, constants: { a: "2.1" }, start },
    { start, equations: ([x, y]) => [x.pow(2).add(y).sub("2.1"), y.sub(x.sin().div(10))] },
  ];
  const proofs = forms.map((form) => solve(form).value);
  for (const proof of proofs) assert.deepEqual(proof.mid, proofs[0].mid);
});

Deno.test("a typed decimal is exact, and a program's number is a double", () => {
  const json =
    '{"variables": ["x"], "constants": {"a": 0.1}, "equations": ["x = 1e18*(10*a - 1)"], "start": [0]}';
  assert.ok(assertRoot(solve(json), [0n]).value.rad[0] < 1e-12);
  assertRoot(solve(JSON.parse(json)), [10n ** 18n * (10n * fixed(0.1) - fixed(1))]);
});

Deno.test("every form takes interval parameters", () => {
  const lists = {
    variables: ["x"],
    equations: ["2*x = p"],
    constants: { p: [1, "3"] },
    start: [0],
  };
  const equations = ([x], constant) => [x.mul(2).sub(constant([1, "3"]))];
  for (const form of [lists, JSON.stringify(lists), { equations, start: [0] }]) {
    const proof = assertRoot(assertRoot(solve(form), [ratio(1, 2)]), [ratio(3, 2)]);
    assert.ok(proof.value.rad[0] < 0.5001);
  }
});

Deno.test("a given start replaces the file's, as a row or a column", () => {
  const text = "var x, y = 1\nx\ny",
    start = (rows) => ({ start: BallMatrix.exact(fromRows(rows)) });
  for (const rows of [[[5, 6]], [[5], [6]]]) {
    assert.deepEqual([...read(text, start(rows)).start], [5, 6]);
  }
  refuses(() => read(text), /line 1, column 5: "x" has no start/);
  refuses(() => read(text, start([[1, 2, 3]])), /3 values for 2 unknowns/);
  refuses(() => read(text, start([[1, 2], [3, 4]])), /one row or one column/);
});

Deno.test("errors in a text file have line and column", () => {
  const cases = [
    ["x + y", /line 2, column 5: unknown name "y"/],
    ["constructor(x)", /column 1: unknown name "constructor"; the functions are/],
    ["2x", /column 2: .*write \* for a product/],
    ["(x + 1", /column 7: .*found the end of the line/],
    ["x = 1 = 2", /column 7/],
    ["x = 0,5", /column 6: .*decimals with a point/],
    ["x % 2", /column 3/],
    ["x // 2", /column 4/],
    ["x² = 2", /column 2: .*\^ for a power/],
    ["x \u0007", /column 3: .*U\+0007/],
    ["sin x", /column 5: expected "\(" after sin/],
    ["x = 1/0", /column 6: .*undefined/],
    ["x = 1e999", /column 5: .*limits/],
    ["x = [2, 1]", /column 5: .*reverse/],
    ["x = [0, x]", /column 5: .*must be constants/],
    ["const d = 1\nx = 2d+3", /line 3, column 5: .*ambiguous/],
    ["const x = 1", /line 2, column 7: "x" is declared twice/],
    ["const pi = 3", /column 7: .*built-in/],
    ["var y = x", /column 9: a start must be a constant/],
    ["x\n\nx - 1", /line 4, column 1: the system has 2 equations and 1 unknown/],
    ["var y = 0\nx", /line 2, column 5: the system has 1 equation and 2 unknowns/],
    ["(".repeat(1e5), new RegExp(`column ${MAX_NESTING + 2}: nesting`)],
    ["-".repeat(1e5), /nesting/],
    ["x^".repeat(1e5), /nesting/],
    ["x+".repeat(MAX_LENGTH), /longer than/],
  ];
  for (const [lines, message] of cases) refuses(() => read(`var x = 1\n${lines}`), message);
  refuses(() => read(""), /line 1, column 1: the system has 0 equations/);
});

Deno.test("errors in JSON have the line and column of the file", () => {
  const cases = [
    ['"equations": ["x + z"], "start": [1]', /line 2, column 20: unknown name "z"/],
    ['"equations": ["x\\u0020+ z"], "start": [1]', /line 2, column 25: unknown name/],
    ['"equations": ["x", "x"], "start": [1]', /column 21: the system has 2 equations/],
    ['"equations": ["x"], "start": [1, 2]', /column 30: the start has 2 values/],
    ['"equations": ["x"]', /no "start"/],
    ['"equations": "x"', /expected a list/],
    ['"equation": ["x"]', /unexpected key "equation"/],
    ['"equations": ["x"], "constants": {"a": [1]}', /two ends/],
    ['"equations": ["x"', /line 2/],
  ];
  for (const [rest, message] of cases) {
    refuses(() => read(`{"variables": ["x"],\n${rest}}`), message);
  }
});

Deno.test("mistakes of a program are input errors", () => {
  let foreign;
  solve({ start: [1], equations: (x) => foreign = x });
  const cases = [
    [([x]) => [x + 1], /a term is no number/],
    [([x]) => [x.add(NaN)], /finite number/],
    [([x]) => [x.add("y")], /column 1: unknown name "y"/],
    [([x]) => [x, x], /2 equations and 1 unknown/],
    [([x]) => x, /expected an array of terms/],
    [() => [1], /expected a term/],
    [() => foreign, /another system/],
  ];
  for (const [equations, message] of cases) {
    refuses(() => solve({ start: [1], equations }), message);
  }
  refuses(
    () => solve({ variables: ["x"], equations: ["x +"], start: [1] }),
    /equation 1, column 4/,
  );
  refuses(() => solve({ equations: (x) => x }), /no start/);
  for (const system of [undefined, null, 3, {}, { tolerance: 1 }]) {
    refuses(() => solve(system), /system/);
  }
});

Deno.test("a long sum does not exhaust the stack", () => {
  assertRoot(solve(`var x = 0\n${"x + ".repeat(20000)}1`), [ratio(-1, 20000)]);
});

Deno.test("any mangled file gives an outcome or an input error", () => {
  const random = seededRandom(8),
    pieces = [...'xy01.e+-*/^()[]{},=#\n" ', "sqrt(", "var ", "1e308"];
  const files = [
    "var x = 1, y = 2\nconst a = [1, 1.1]\nx^2 + log(y) = a\ny = exp(x/3)",
    '{"variables": ["x"], "constants": {"a": [1, 2]}, "equations": ["tan(x) = a"], "start": [1]}',
  ];
  let solved = 0;
  for (let trial = 0; trial < runs(400); trial++) {
    const characters = [...files[trial % 2]], piece = pieces[random.integer(0, pieces.length - 1)];
    characters.splice(random.integer(0, characters.length), random.integer(0, 2), piece);
    try {
      if (solve(characters.join("")).status === "verified") solved++;
    } catch (error) {
      assert.ok(
        error instanceof InputError && /line \d+, column \d+/.test(error.message),
        error.stack,
      );
    }
  }
  assert.ok(solved > 0);
});
