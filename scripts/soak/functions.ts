/** The soak's inputs for a function of one matrix. */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { addIdentity, multiply, tabulate } from "../../core/linalg/dense/mod.ts";
import type { Cases, Given, Random } from "../../core/plugin/mod.ts";
import { pick } from "../../tests/oracle/draw.ts";
import type { Exact } from "../../tests/oracle/exact.ts";
import { blurred, drawSquare, drawWidth, member, memberIndices, resized } from "./matrices.ts";
import { chance, once, type Source, type Trial, type Truth, words } from "./trial.ts";

/** Up to this order the oracle iterates; beyond it the value is known by construction. */
const ORACLE_ORDER = 5;

/** One function. */
export interface Subject {
  /** The axis on which it has no value. */
  readonly cut?: "negative" | "imaginary";
  oracle(a: Exact): Truth | undefined;
  readonly options?: Given["options"];
}

function constructed(cases: Cases, random: Random, n: number): Trial {
  const [{ given, solution, slack }] = cases.drawLarge!(random, n);
  const entries = solution.re.flat(), den = entries[0][1], im = entries.map(() => 0n);
  const value = { rows: n, cols: n, re: entries.map(([x]) => x), im, den };
  const error = { ...value, re: im.map(() => slack![0] * den / slack![1] + 1n) };
  const facts = [{ solution: { value, slack: error } }];
  return { kind: "constructed", given, isPoint: true, isTame: true, facts: () => facts };
}

/** An integer matrix with the eigenvalue −k, or the pair ±ik, hidden by a unimodular similarity. */
function onCut(random: Random, n: number, { cut, options }: Subject): Trial {
  const t = tabulate(n, n, (i, j) => i > j ? 0 : random.integer(1, 4)), k = random.integer(0, 3);
  t.re[0] = cut === "negative" ? -k : 0;
  if (cut === "imaginary" && n > 1) [t.re[1], t.re[n], t.re[n + 1]] = [k, -k, 0];
  const lower = tabulate(n, n, (i, j) => i >= j ? 1 : 0);
  const inverse = tabulate(n, n, (i, j) => i === j ? 1 : i === j + 1 ? -1 : 0);
  const given = {
    matrices: { A: BallMatrix.exact(multiply(multiply(lower, t), inverse)) },
    options,
  };
  const facts = [{ forbidden: ["exists"] }];
  return { kind: "on the cut", given, isPoint: true, isTame: false, facts: () => facts };
}

function drawn(random: Random, n: number, { cut, oracle, options }: Subject): Trial {
  const { family, mid } = drawSquare(random, n), width = drawWidth(random);
  const isShifted = cut === "negative" && chance(random, 0.7);
  const exponent = chance(random, 0.2) ? -random.integer(10, 60) : random.integer(-3, 3);
  const sized = resized(mid, exponent);
  const shift = pick(random, [1, 4 * n * 2 ** exponent]);
  const A = blurred(random, isShifted ? addIdentity(sized, shift) : sized, width);
  return {
    kind: words(family, isShifted && "shifted", exponent < -3 && "tiny"),
    given: { matrices: { A }, options },
    isPoint: width === 0,
    isTame: width === 0 && (cut ? isShifted && shift !== 1 : !options),
    facts: once(() =>
      memberIndices(width, n).map((k) => ({ solution: oracle(member(random, A, k)) }))
    ),
  };
}

/** The source for a problem with these known cases. */
export function functionSource(cases: Cases, subjectOf: (random: Random) => Subject): Source {
  const draw = (random: Random, n: number): Trial => {
    if (n > ORACLE_ORDER) return constructed(cases, random, n);
    const subject = subjectOf(random);
    return subject.cut && chance(random, 0.1)
      ? onCut(random, n, subject)
      : drawn(random, n, subject);
  };
  return { draw, share: 1, most: 91 };
}
