/** Turns a matrix into an interval matrix, as the radius options ask. */
import { readDecimal } from "../../ball/decimal/decimal_read.ts";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { mapStored, SparseBallMatrix } from "../../ball/matrix/sparse_matrix.ts";
import { addUp, divUp, hypotUp, mulUp } from "../../ball/scalar/rounding.ts";
import { InputError } from "../../errors.ts";
import type { Reading } from "../common/options.ts";
import { quote } from "../common/source.ts";

/** Upper bounds of the absolute radius that an option asks for, and of the share typed with `%`. */
function amountOf(option: string, text: string): { plain: number; share: number } {
  const percent = text.endsWith("%");
  const read = readDecimal(text === "" ? "0" : percent ? text.slice(0, -1) : text);
  if (typeof read === "string" || read.mid < 0) {
    const wanted = "a number that is not negative, such as 1e-6 or 0.1%";
    throw new InputError(`Cannot set --${option}: got ${quote(text)}, expected ${wanted}`);
  }
  const amount = addUp(read.mid, read.rad);
  return percent ? { plain: 0, share: divUp(amount, 100) } : { plain: amount, share: 0 };
}

/** Holds every X + E with X in the matrix and |E| ≤ radius + relative radius·|X|, entry by entry. */
export function withRadius(matrix: BallMatrix, reading: Partial<Reading>): BallMatrix {
  const first = amountOf("radius", reading.radius ?? "");
  const second = amountOf("relative-radius", reading["relative-radius"] ?? "");
  const absolute = first.plain, relative = addUp(first.share, addUp(second.plain, second.share));
  if (absolute === 0 && relative === 0) return matrix;
  if (absolute === 0 && matrix instanceof SparseBallMatrix) {
    return mapStored(matrix, (entries) => withRadius(entries, reading));
  }
  const { mid, low } = matrix;
  const rad = matrix.radii().map((r, at) => {
    const trailing = low ? hypotUp(low.re[at], low.im?.[at] ?? 0) : 0;
    const magnitude = addUp(hypotUp(mid.re[at], mid.im?.[at] ?? 0), addUp(trailing, r));
    return addUp(r, addUp(absolute, mulUp(relative, magnitude)));
  });
  return BallMatrix.fromParts(mid, rad, low);
}
