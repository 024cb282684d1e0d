/**
 * Matrices as typed in MATLAB or Python, or as NumPy prints them, and assignments of them:
 *
 *     value = entry | [sign] [entry "*"] matrix [transpose] [("*" | "/") entry]
 *
 * Nothing is run as code.
 */
import { plainMinus } from "../../ball/decimal/decimal_exact.ts";
import { inOneDouble } from "../../ball/long/precision.ts";
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { hadamard } from "../../ball/matrix/entrywise.ts";
import { negate } from "../../ball/matrix/linear.ts";
import { toDouble } from "../../ball/matrix/sets.ts";
import { adjoint, transpose } from "../../ball/matrix/shape.ts";
import { type Contents, type MatrixVariable, quote, type Source } from "../common/source.ts";
import { hasOuterOperator } from "../common/typed_entry.ts";
import { parseMatrix } from "./literal_matrix.ts";
import { Scanner } from "./literal_scanner.ts";
import { readRows } from "./rows.ts";

const ASSIGNMENT = /([a-z_]\w*)\s*=\s*/iy;
const IMPORT = /(?:import|from) .*/y;
/** What stands before a matrix: a sign and a factor. */
const PREFIX =
  /([-+]?) *(?:([^\n;[=%#]{1,200}?) *\.?\* *)??(?=\[|(?:np\.|numpy\.)?(?:array|asarray|matrix|eye|identity|zeros|ones|diag)\()/y;
const TRANSPOSE = /\.?'|\.T\b/y;
const SUFFIX = / *\.?([*/]) */y;

/** One entry as a 1×1 matrix. */
function scalarAt(scanner: Scanner, word: string, at: number): () => BallMatrix {
  const place = scanner.place.bind(scanner, at);
  return () => readRows([{ words: [word], place }], scanner.source, place);
}

/** A factor or divisor as a 1×1 factor. It must not reach past its operator, as 1+2 in 1+2*A would. */
function factorAt(scanner: Scanner, [operator, word]: string[], at: number): () => BallMatrix {
  if (hasOuterOperator(word, operator === "/" ? /[-+*/±]|\.\./ : /[-+±]|\.\./)) {
    scanner.fail(
      `a matrix takes a sign and a factor only; put brackets around ${quote(word)} if it is one`,
      at,
    );
  }
  if (operator === "*") return scalarAt(scanner, word, at);
  // A fraction can be kept to any precision, but --as-double would round it, unlike a formula.
  const isFraction = scanner.source.reading["as-typed"] && /^[\d.]+(?:e[-+]?\d+)?$/i.test(word);
  return scalarAt(scanner, isFraction ? `1/${word}` : `1/(${word})`, at);
}

function times(matrix: BallMatrix, factor: BallMatrix): BallMatrix {
  const product = hadamard(matrix, factor);
  return product.recipe ? inOneDouble(product) : toDouble(product);
}

function parseValue(scanner: Scanner): MatrixVariable {
  const start = scanner.at, prefix = scanner.take(PREFIX);
  if (!prefix) return scalarAt(scanner, scanner.word(false), start);
  const factors = prefix[2] ? [factorAt(scanner, ["*", prefix[2]], start)] : [];
  const { read, vector } = parseMatrix(scanner), mark = scanner.take(TRANSPOSE)?.[0];
  const operator = scanner.take(SUFFIX)?.[1], at = scanner.at;
  if (operator) factors.push(factorAt(scanner, [operator, scanner.word(false)], at));
  // NumPy's transpose leaves a vector as it is.
  const turn = mark === "'" ? adjoint : mark && !(mark === ".T" && vector === "array") && transpose;
  const variable = (): BallMatrix => {
    const turned = turn ? turn(read()) : read(),
      signed = prefix[1] === "-" ? negate(turned) : turned;
    const product = factors.reduce((matrix, factor) => times(matrix, factor()), signed);
    return product.isFinite()
      ? product
      : scanner.fail("the product is too large for a double", start);
  };
  return Object.assign(variable, { isFlat: vector === "row" && !mark });
}

/** Parses one literal, or assignments of literals. */
export function parseLiteral(text: string, source: Source): Contents {
  const scanner = new Scanner(plainMinus(text), source),
    contents = new Map<string, MatrixVariable>();
  while (scanner.skip(";\n") !== undefined) {
    if (scanner.take(IMPORT)) continue;
    const start = scanner.at, name = scanner.take(ASSIGNMENT)?.[1] ?? "";
    if (contents.has(name) || contents.has("") || (name === "" && contents.size > 0)) {
      scanner.fail(
        name ? `${name} is given twice` : "expected one matrix, or a name for each",
        start,
      );
    }
    contents.set(name, parseValue(scanner));
    if (!";\n".includes(scanner.skip() ?? ";")) scanner.unexpected("the end of the matrix");
  }
  return contents;
}
