/** Exact values of decimals and doubles, for tests. It shares no code with `core/ball`. */

/** A numerator and a positive denominator. */
export type Rational = readonly [bigint, bigint];

/** The value of a decimal, of a quotient of two, or of a finite double. */
export function exact(value: string | number): Rational {
  if (typeof value === "number") {
    let denominator = 1n;
    for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
    return [BigInt(value), denominator];
  }
  if (value.includes("/")) {
    const [[a, b], [c, d]] = value.split("/").map(exact);
    return [a * d, b * c];
  }
  const [mantissa, power = "0"] = value.split(/e/i), [whole, fraction = ""] = mantissa.split(".");
  const exponent = BigInt(power) - BigInt(fraction.length), digits = BigInt(whole + fraction);
  return exponent < 0n ? [digits, 10n ** -exponent] : [digits * 10n ** exponent, 1n];
}

/** x − y. */
export function minus([a, b]: Rational, [c, d]: Rational): Rational {
  return [a * d - c * b, b * d];
}

/** xy. */
export function times([a, b]: Rational, [c, d]: Rational): Rational {
  return [a * c, b * d];
}

/** Whether |x| ≤ y. */
export function within([a, b]: Rational, [c, d]: Rational): boolean {
  return (a < 0n ? -a : a) * d <= c * b;
}

/** A disc whose parts are decimals or doubles. */
export type AnyDisc = { readonly [K in "re" | "im" | "rad"]?: string | number };

/** Whether the outer disc holds the inner one. */
export function holds(outer: AnyDisc, inner: AnyDisc): boolean {
  const [x, y, room] = (["re", "im", "rad"] as const).map((part) => {
    return minus(exact(outer[part] ?? 0), exact(inner[part] ?? 0));
  });
  return room[0] >= 0n && within(times(x, x), minus(times(room, room), times(y, y)));
}
