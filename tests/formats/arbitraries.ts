/** Random numerals and discs for the tests of decimal reading and printing. */
import * as fc from "fast-check";

function digits(most: number): fc.Arbitrary<string> {
  const list = fc.array(fc.integer({ min: 0, max: 9 }), {
    minLength: 1,
    maxLength: most,
    size: "max",
  });
  return list.map((each) => each.join(""));
}

/** Finite doubles: of every size, and of moderate size with all bits drawn. */
export const doubles: fc.Arbitrary<number> = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.double({ noNaN: true, min: 1e-6, max: 1e22 }),
  fc.integer({ min: -1e6, max: 1e6 }).map((k) => k / 64),
);

/** Decimals of 2 to 40 digits from below the subnormals to near overflow, and printed doubles. */
export const decimals: fc.Arbitrary<string> = fc.oneof(
  fc.tuple(
    fc.constantFrom("", "-"),
    digits(20),
    digits(20),
    fc.oneof(fc.integer({ min: -25, max: 25 }), fc.integer({ min: -360, max: 285 })),
  ).map(([sign, whole, fraction, exponent]) => `${sign}${whole}.${fraction}e${exponent}`),
  fc.tuple(doubles, fc.integer({ min: 17, max: 32 })).map(([x, count]) => x.toPrecision(count)),
);

/** Real and complex discs, from points to ones wider than their midpoint. */
export const discs: fc.Arbitrary<{ re: number; im?: number; rad: number }> = fc.tuple(
  doubles,
  fc.option(doubles, { nil: undefined, freq: 2 }),
  fc.constantFrom(0, 1e-30, 1e-17, 1.2e-16, 3e-13, 1e-5, 0.9),
).map(([re, im, share]) => ({ re, im, rad: share * Math.max(Math.abs(re), Math.abs(im ?? 0)) }));
