/** Arb as an oracle: exact rationals go in, and come out with Arb's own error bounds. */
import { openArb } from "../../tools/arb.ts";
import { abs, type Exact } from "../../tests/oracle/exact.ts";
import { bitsOf, largest } from "./rational.ts";
import { once, type Truth } from "./trial.ts";

const P = "pointer", B = "buffer", L = "i64";
const UNARY = { parameters: [P, P, L], result: "void" } as const;
const FUNCTIONS = {
  arb_exp: UNARY,
  arb_log: UNARY,
  arb_sqrt: UNARY,
  arb_tan: UNARY,
  arb_asin: UNARY,
  arb_acos: UNARY,
  arb_atan: UNARY,
  arb_asinh: UNARY,
  arb_acosh: UNARY,
  arb_atanh: UNARY,
};
const arb = once(() =>
  openArb({
    ...FUNCTIONS,
    flint_free: { parameters: [P], result: "void" },
    arb_load_str: { parameters: [P, B], result: "i32" },
    arb_dump_str: { parameters: [P], result: P },
    acb_mat_init: { parameters: [B, L, L], result: "void" },
    acb_mat_clear: { parameters: [B], result: "void" },
    acb_mat_entry_ptr: { parameters: [B, L, L], result: P },
    acb_mat_scalar_div_acb: { parameters: [B, B, P, L], result: "void" },
    acb_mat_exp: { parameters: [B, B, L], result: "void" },
    acb_mat_solve: { parameters: [B, B, B, L], result: "i32" },
    acb_mat_approx_eig_qr: { parameters: [P, P, P, B, P, L, L], result: "i32" },
    _acb_mat_charpoly: { parameters: [P, B, L], result: "void" },
  })
);

/** The bytes of a real ball. A complex one is two of them. */
const BALL_BYTES = 48;
/** Results are cut to multiples of 2^-FLOOR, and capped near 2^FLOOR: far beyond the doubles. */
const FLOOR = 2400;
/** An error below 2^-SHARP of the value, or below 2^-NEGLIGIBLE, needs no more precision. */
const SHARP = 760n, NEGLIGIBLE = 1100n;
/** Arb's radii are multiplied by 2^MARGIN, so that its error adds nothing to a measured ratio. */
const MARGIN = 20;
const encoder = new TextEncoder();

/** The number mantissa·2^exponent. */
type Float = readonly [mantissa: bigint, exponent: number];

/** A matrix of Arb's, which `using` frees. */
class ArbMatrix {
  readonly struct: BigUint64Array<ArrayBuffer> = new BigUint64Array(4);

  constructor(readonly rows: number, readonly cols: number) {
    arb().acb_mat_init(this.struct, BigInt(rows), BigInt(cols));
  }

  static from(a: Exact, bits: bigint): ArbMatrix {
    const matrix = new ArbMatrix(a.rows, a.cols);
    using divisor = new ArbMatrix(1, 1);
    divisor.#set(0, [a.den, 0n]);
    a.re.forEach((x, k) => matrix.#set(k, [x, a.im[k]]));
    arb().acb_mat_scalar_div_acb(matrix.struct, matrix.struct, divisor.at(0), bits);
    return matrix;
  }

  /** The real (0) or imaginary (1) part of entry k. */
  at(k: number, part = 0): Deno.PointerValue {
    const i = BigInt(Math.floor(k / this.cols)), j = BigInt(k % this.cols);
    const entry = arb().acb_mat_entry_ptr(this.struct, i, j)!;
    return part ? Deno.UnsafePointer.offset(entry, BALL_BYTES) : entry;
  }

  #set(k: number, parts: readonly bigint[]): void {
    parts.forEach((x, part) => {
      if (x && arb().arb_load_str(this.at(k, part), encoder.encode(`${x.toString(16)} 0 0 0\0`))) {
        throw new Error(`Arb cannot read ${x}`);
      }
    });
  }

  /** A part's midpoint and radius, or null if they are not finite. */
  #get(k: number, part: number): Float[] | null {
    const text = arb().arb_dump_str(this.at(k, part))!;
    const fields = Deno.UnsafePointerView.getCString(text).split(" ");
    arb().flint_free(text);
    const [m, e, r, f] = fields.map((x) =>
      x[0] === "-" ? -BigInt(`0x${x.slice(1)}`) : BigInt(`0x${x}`)
    );
    if ((!m && e) || (!r && f)) return null;
    // Both exponents drop by the same amount, which keeps the relative error.
    const top = e > f ? e : f, excess = top > FLOOR ? top - BigInt(FLOOR) : 0n;
    return [[m, m ? Number(e - excess) : 0], [r, r ? Number(f - excess) + MARGIN : 0]];
  }

  read(): Required<Truth> | null {
    const { rows, cols } = this, entries: Float[][] = [];
    let least = 0;
    for (let k = 0; k < rows * cols; k++) {
      const re = this.#get(k, 0), im = this.#get(k, 1);
      if (!re || !im) return null;
      entries.push([...re, ...im]);
      least = Math.max(-FLOOR, Math.min(least, ...entries[k].map(([, e]) => e)));
    }
    const whole = ([m, e]: Float): bigint => m << BigInt(Math.max(e - least, -1e6));
    const cut = (parts: Float[]): bigint => BigInt(parts.filter(([, e]) => e < least).length);
    const shape = { rows, cols, den: 1n << BigInt(-least) };
    const errors = entries.map((x) => whole(x[1]) + whole(x[3]) + (cut(x) << BigInt(MARGIN)));
    return {
      value: { ...shape, re: entries.map((x) => whole(x[0])), im: entries.map((x) => whole(x[2])) },
      slack: { ...shape, re: errors, im: errors.map(() => 0n) },
    };
  }

  [Symbol.dispose](): void {
    arb().acb_mat_clear(this.struct);
  }
}

function isSharp({ value, slack }: Required<Truth>, entrywise: boolean): boolean {
  const norm = largest(value);
  return slack.re.every((error, k) =>
    error << NEGLIGIBLE <= value.den ||
    error << SHARP <= (entrywise ? abs(value.re[k]) + abs(value.im[k]) : norm)
  );
}

type Attempt = (bits: bigint) => Required<Truth> | null;

/** Raises the precision until every entry is sharp, or at last the largest one. */
function sharpened(attempt: Attempt, order: number, entrywise = order <= 16): Truth | undefined {
  const precisions = order <= 16 ? [1024n, 4096n] : [1024n];
  for (const bits of precisions) {
    const found = attempt(bits);
    if (found && isSharp(found, entrywise && bits !== precisions.at(-1))) return found;
  }
}

/** exp(A). */
export function arbExpm(a: Exact): Truth | undefined {
  return sharpened((bits) => {
    using input = ArbMatrix.from(a, bits), result = new ArbMatrix(a.rows, a.cols);
    arb().acb_mat_exp(result.struct, input.struct, bits);
    return result.read();
  }, a.rows);
}

/** A⁻¹B, if Arb proves A nonsingular. With `normwise`, small entries need not be resolved. */
export function arbSolve(a: Exact, b: Exact, { normwise = false } = {}): Truth | undefined {
  const attempt: Attempt = (bits) => {
    using left = ArbMatrix.from(a, bits), right = ArbMatrix.from(b, bits);
    using x = new ArbMatrix(b.rows, b.cols);
    return arb().acb_mat_solve(x.struct, left.struct, right.struct, bits) ? x.read() : null;
  };
  return sharpened(attempt, a.rows, !normwise && a.rows <= 16);
}

/** The coefficients of det(xI − A), highest power first. */
export function arbCharpoly(a: Exact): Truth | undefined {
  const reversed = (x: Exact): Exact => ({ ...x, re: x.re.toReversed(), im: x.im.toReversed() });
  const attempt: Attempt = (bits) => {
    using input = ArbMatrix.from(a, bits), row = new ArbMatrix(1, a.rows + 1);
    arb()._acb_mat_charpoly(row.at(0), input.struct, bits);
    const found = row.read();
    return found && { value: reversed(found.value), slack: reversed(found.slack) };
  };
  return sharpened(attempt, a.rows, true);
}

/** A row of the eigenvalues, by the QR algorithm at 512 bits, without an error bound. */
export function arbEigenvalues(a: Exact): Exact | undefined {
  // Arb's test for convergence is absolute, so the matrix is brought to a norm near 1.
  const size = 1n << BigInt(bitsOf(largest(a)));
  using input = ArbMatrix.from({ ...a, den: size }, 512n), row = new ArbMatrix(1, a.rows);
  if (!arb().acb_mat_approx_eig_qr(row.at(0), null, null, input.struct, null, 0n, 512n)) return;
  const found = row.read()?.value;
  const grown = (part: readonly bigint[]): bigint[] => part.map((x) => x * size);
  return found && { ...found, re: grown(found.re), im: grown(found.im), den: found.den * a.den };
}

/** The name of one of Arb's real functions. */
export type ArbFunction = keyof typeof FUNCTIONS;

/** A function of a real 1×1 matrix, at 512 bits. Undefined outside its domain. */
export function arbFunction(name: ArbFunction, x: Exact): Required<Truth> | undefined {
  using cell = ArbMatrix.from(x, 512n);
  arb()[name](cell.at(0), cell.at(0), 512n);
  return cell.read() ?? undefined;
}
