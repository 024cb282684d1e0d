/**
 * Systems with a planted set of rational roots: Mv = 0 for a nonsingular M, where vⱼ is a function
 * of uⱼ = xⱼ − sⱼxⱼ₋₁ whose zeros are known. Many roots lie on faces, at the center or close together.
 */
import type { Random } from "../../core/plugin/mod.ts";
import { chance, type Facts, type Source, type Trial, words } from "../../scripts/soak/trial.ts";
import { pick } from "../../tests/oracle/draw.ts";

/** Every number is a multiple of 1/ONE. Poles are not, so none cancels a zero. */
const ONE = 10n ** 14n, QUARTER = ONE / 4n;

/** A formula in #, and all its zeros from −8 to 8, which no uⱼ in a box exceeds. */
interface Factor {
  readonly formula: string;
  readonly zeros: readonly bigint[];
  /** Whether some zero is multiple, or at a kink or the edge of the domain. */
  readonly isHard?: boolean;
}

const typed = (x: bigint): string => `(${x}e-14)`;

/** The product of the # − r, multiplied out. */
function expanded(zeros: readonly bigint[]): string {
  const c = zeros.reduce((p, r) => [...p, 0n].map((x, i) => x - r * (p[i - 1] ?? 0n)), [1n]);
  return c.map((x, i) => `(${x}e-${14 * i})*#^${zeros.length - i}`).join(" + ");
}

function drawFactor(random: Random): Factor {
  const place = (): bigint =>
    BigInt(random.integer(-8, 8)) * QUARTER + pick(random, [0n, 0n, 7n * ONE / 100n]);
  const a = place(), b = a + BigInt(random.integer(1, 6)) * QUARTER, [r, s] = [a, b].map(typed);
  const gap = 10n ** BigInt(random.integer(2, 12)),
    shifts = Array.from({ length: 13 }, (_, k) => k - 6);
  return pick<Factor>(random, [
    { formula: expanded([a, b]), zeros: [a, b] },
    { formula: expanded([a, b, 2n * a - b]), zeros: [a, b, 2n * a - b] },
    { formula: expanded([a, a + gap]), zeros: [a, a + gap], isHard: true },
    { formula: expanded([a, a, b]), zeros: [a, b], isHard: true },
    { formula: `(#^2 - 2*${r}*# + ${r}^2 + ${typed(gap)}^2)*(# - ${s})`, zeros: [b], isHard: true },
    { formula: `(# - ${r})*(# - ${s})/(# - ${r} - 1/3)`, zeros: [a, b], isHard: true },
    { formula: `1/(# - ${r} - 1/3) + 3`, zeros: [a], isHard: true },
    {
      formula: `${pick(random, ["sinh", "atan", "tanh"])}((# - ${r})*(# - ${s})/9)`,
      zeros: [a, b],
    },
    { formula: `exp(#) - exp(${r})`, zeros: [a] },
    { formula: `cosh(#) - cosh(${r})`, zeros: [a, -a], isHard: a === 0n },
    { formula: `log(# - ${r} + 1)`, zeros: [a], isHard: true },
    { formula: `sqrt(# - ${r})*(# - ${s})`, zeros: [a, b], isHard: true },
    { formula: `asin(# - ${r}) - acos(# - ${r}) + pi/2`, zeros: [a], isHard: true },
    { formula: `abs(# - ${r}) - (${s} - ${r})`, zeros: [b, 2n * a - b] },
    { formula: `min(# - ${r}, max(${s} - #, -1))`, zeros: [a, b] },
    { formula: `atan2(# - ${r}, -1) - 3*pi/4`, zeros: [a + ONE], isHard: true },
    ...["sin(pi*(# - @)/2)", "cos(pi*(# - @ + 1)/2)", "tan(pi*(# - @ + 1/3)/2) - 1/sqrt(3)"].map((
      formula,
    ) => ({
      formula: formula.replace("@", r),
      zeros: shifts.map((k) => a + 2n * ONE * BigInt(k)),
      isHard: formula.startsWith("tan"),
    })),
  ]);
}

function drawTrial(random: Random, n: number): Trial {
  const factors = Array.from({ length: n }, () => drawFactor(random));
  const shears = factors.map((_, j) => j > 0 ? BigInt(random.integer(-1, 1)) : 0n);
  const box = factors.map(() =>
    [-random.integer(0, 12), random.integer(1, 12)].map((k) => BigInt(k) * QUARTER)
  );
  const width = chance(random, 0.75) ? 0n : 10n ** BigInt(pick(random, [2, 8, 12]));
  const constants: Record<string, string | string[]> = { p: width ? ["0", typed(width)] : "0" };
  factors.forEach(({ formula }, j) => {
    constants[`u${j}`] = j > 0 ? `x${j} - (${shears[j]})*x${j - 1}` : "x0 - p";
    constants[`v${j}`] = formula.replaceAll("#", `u${j}`);
  });
  const isMixed = chance(random, 0.5), mix = (): number => isMixed ? random.integer(-9, 9) / 10 : 0;
  const equations = factors.map((_, i) =>
    [`${n}*v${i}`, ...factors.flatMap((_, j) => j !== i && isMixed ? [`${mix()}*v${j}`] : [])].join(
      " + ",
    )
  );
  const factsAt = (p: bigint): Facts => {
    const rows = factors.reduce<bigint[][]>(
      (rows, { zeros }, j) =>
        rows.flatMap((row) =>
          [...new Set(zeros)].map((u) => u + (j > 0 ? shears[j] * row[j - 1] : p))
            .filter((x) => x >= box[j][0] && x <= box[j][1]).map((x) => [...row, x])
        ),
      [[]],
    );
    const re = rows.flat();
    return {
      solution: { value: { rows: rows.length, cols: n, re, im: re.map(() => 0n), den: ONE } },
    };
  };
  const variables = factors.map((_, j) => `x${j}`),
    isHard = factors.some((factor) => factor.isHard);
  const object = { variables, constants, equations, box: box.map((ends) => ends.map(typed)) };
  return {
    kind: words(isHard ? "hard" : "plain", isMixed && "mixed"),
    given: { matrices: {}, object, options: { "max-boxes": 1000 } },
    isPoint: width === 0n,
    // A root at 0 alone has no relative digits, so no result is too wide by the soak's measure.
    isTame: false,
    facts: () => [...new Set([0n, width / 2n, width])].map(factsAt),
  };
}

const source: Source = { draw: drawTrial, share: 1, most: 4 };
export default source;
