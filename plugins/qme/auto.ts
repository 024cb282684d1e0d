import { defineMethod, type Enclosure, type Goal, type Method } from "../../core/plugin/mod.ts";
import {
  type Approximations,
  type Attempt,
  attempts,
  followedBy,
  noted,
  search,
  verdictOn,
} from "../../engines/equations/mod.ts";
import { minimalSolvents, nearbySolvents } from "./machinery/approximation.ts";
import { byBlocks } from "./machinery/blocks.ts";
import { activeColumns, condense } from "./machinery/condensation.ts";
import { QUADRATIC } from "./machinery/equation.ts";
import { isMinimal } from "./machinery/minimality.ts";
import { latentSolvents } from "./machinery/solvents.ts";
import { attemptsOnSubspace } from "./machinery/subspace.ts";
import { uncertainQuadratic } from "./machinery/uncertain.ts";
import qme, { type QmeInput } from "./problem.ts";

/** Condensation gives no box of uniqueness, so it is used only where it saves seconds. */
const CONDENSE = { aboveOrder: 200, share: 0.75 };

function* attemptsAtMinimal(input: QmeInput): Iterable<Attempt> {
  yield* attempts(QUADRATIC, input, minimalSolvents);
  yield* attemptsOnSubspace(input);
}

/** The same for the condensed equation, where that is much smaller. */
function* condensedAttempts(input: QmeInput): Iterable<Attempt> {
  const n = input.a.rows;
  const condensed = n > CONDENSE.aboveOrder && activeColumns(input).length <= CONDENSE.share * n &&
    condense(input);
  if (!condensed) return;
  for (const attempt of attemptsAtMinimal(condensed.input)) {
    yield followedBy(attempt, (y) => ({ value: condensed.expanded(y) }));
  }
}

function prove(input: QmeInput, goal: Goal): Enclosure | null {
  const coefficients = QUADRATIC.coefficients(input);
  const judged = (found: Enclosure | null): Enclosure | null => {
    const missed = found && !found.claims.includes("minimal") && isMinimal(input, found.value);
    return missed ? { ...found, claims: [...found.claims, "minimal"] } : found;
  };
  const from = (approximations: Approximations<QmeInput>): Enclosure | null =>
    judged(search(attempts(QUADRATIC, input, approximations), { ...goal, coefficients }));
  const near = input.start && from(nearbySolvents);
  if (near) {
    const kind = near.claims.includes("minimal") ? "the minimal one" : "not proved minimal";
    return noted(near, `This is the solvent reached from the start; it is ${kind}.`);
  }
  const quest = { ...goal, coefficients, insist: true };
  const other = search(condensedAttempts(input), quest) ??
    search(attemptsAtMinimal(input), quest) ??
    from(latentSolvents) ??
    judged(byBlocks(input, goal, prove));
  if (!other) return null;
  const told = other.claims.includes("minimal") ? other : noted(
    other,
    "No minimal solvent could be proved, and there may be none: this is some solvent.",
  );
  return input.start
    ? noted(told, "No solvent was proved near the start: it was set aside.")
    : told;
}

const auto: Method<QmeInput> = defineMethod({
  problem: qme,
  name: "auto",
  kind: "enclosure",
  summary: "encloses the solvent near the start, else the minimal one, else any, in O(n³)",
  scoped: true,
  run: (input, _, goal) =>
    verdictOn({
      coefficients: QUADRATIC.coefficients(input),
      prove: ([a, b, c], start = input.start) => prove({ a, b, c, start }, goal),
      uncertain: uncertainQuadratic(input, goal.digits),
      goal: "a solvent",
      cause: () =>
        "there may be none, or none that is isolated, as when a multiple latent root " +
        "must be split. Otherwise those tried are too ill-conditioned; try --start",
    }),
});
export default auto;
