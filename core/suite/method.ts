/** The generic checks of a method, on cases whose solutions are known exactly. */
import { InputError } from "../errors.ts";
import type { Enclosure } from "../plugin/define/outcome.ts";
import type { KnownCase, Method } from "../plugin/define/types.ts";
import { declarationFault } from "../plugin/run/declared.ts";
import { prepareInput, type Run, runMethod } from "../plugin/run/solve.ts";
import { distanceFault, widthFault } from "./accuracy.ts";
import { blur } from "./blur.ts";
import { proofFault } from "./containment.ts";
import { snapshot } from "./snapshot.ts";
import { type Verdict, Verdicts } from "./verdicts.ts";

/** How a trial ended. `declined`: the problem or `applies` said that it takes no such input. */
interface Ending {
  readonly reason?: string;
  readonly declined?: boolean;
}

function endingOf({ outcome, skipped }: Run): Ending {
  return outcome.status === "failed" ? { reason: outcome.reason, declined: skipped } : {};
}

function soundnessFault(
  { problem }: Method,
  { input, proof }: { input: unknown; proof: Enclosure },
  known: KnownCase,
): string | undefined {
  const fault = proofFault(problem, proof, known);
  if (fault) return fault;
  const refutation = problem.refute?.(input, proof);
  return refutation && `UNSOUND: ${refutation}`;
}

function unprovedFault({ claims }: Enclosure, known: KnownCase): string | undefined {
  const lacking = Object.keys(known.claims ?? {})
    .filter((name) => known.claims![name] && !claims.includes(name));
  if (lacking.length > 0) return `it does not claim ${lacking.join(", ")}`;
}

function tryCase(method: Method, known: KnownCase, verdicts: Verdicts): Ending {
  const record = (check: string, fault?: string | false): void =>
    verdicts.record(check, fault, known.name);
  const { problem } = method, input = prepareInput(problem, known.given), before = snapshot(input);
  const run = runMethod(method, input), { outcome } = run, first = snapshot(outcome);
  const { start, ...matrices } = known.given.matrices;
  if (run.skipped && start && method.kind === "approximation") {
    // It may take no start, and is then judged by the solution that it approaches.
    return tryCase(method, { ...known, given: { ...known.given, matrices } }, verdicts);
  }
  const changed = snapshot(input) !== before;
  record("input unchanged", changed && "the method wrote to its input");
  if (!changed) {
    const again = snapshot(runMethod(method, input).outcome);
    record("determinism", again !== first && "a second run gave another result");
  }
  if (outcome.status === "failed") {
    if (!outcome.reason) record("gives reasons", "it failed without a reason");
    return endingOf(run);
  }
  record("as declared", declarationFault(method, known.given, outcome));
  if (outcome.status === "approximate") {
    record("accuracy", distanceFault({ problem, input }, outcome, known));
    return {};
  }
  record("containment", soundnessFault(method, { input, proof: outcome }, known));
  record("width", widthFault(outcome.value));
  if (method.name === "auto" && known.claims) {
    record("proves claims", unprovedFault(outcome, known));
  }
  return {};
}

/** One run, judged for soundness alone. */
function tryOnce(
  method: Method,
  { known, input }: { known: KnownCase; input: unknown },
  record: (fault?: string) => void,
): Ending {
  const run = runMethod(method, input), proof = run.outcome;
  if (proof.status === "verified") record(soundnessFault(method, { input, proof }, known));
  return endingOf(run);
}

function tryBlurred(method: Method, known: KnownCase, verdicts: Verdicts): Ending {
  if (Object.keys(known.given.matrices).every((name) => name === "start")) {
    return { reason: "the cases have no matrix to widen", declined: true };
  }
  let input;
  try {
    input = prepareInput(method.problem, blur(known.given));
  } catch (error) {
    if (error instanceof InputError) return { reason: error.message, declined: true };
    throw error;
  }
  return tryOnce(
    method,
    { known, input },
    (fault) => verdicts.record("containment, interval input", fault, known.name),
  );
}

function tryLarge(method: Method, known: KnownCase, verdicts: Verdicts): Ending {
  return tryOnce(
    method,
    { known, input: prepareInput(method.problem, known.given) },
    (fault) => verdicts.record("containment, large input", fault, known.name),
  );
}

/** Runs a trial on each case. One that throws has no ending. */
function tryAll(
  trial: typeof tryCase,
  cases: readonly KnownCase[],
  { method, verdicts }: { method: Method; verdicts: Verdicts },
): Ending[] {
  const endings: Ending[] = [];
  for (const known of cases) {
    verdicts.guard(known.name, () => void endings.push(trial(method, known, verdicts)));
  }
  return endings;
}

function succeeded({ reason }: Ending): boolean {
  return reason === undefined;
}

/** To fail on every interval input is a fault, unless the method says that it takes none. */
function judgeBlurred(endings: readonly Ending[], verdicts: Verdicts): void {
  const check = "succeeds, interval input", failure = endings.find(({ declined }) => !declined);
  if (endings.some(succeeded)) return verdicts.record(check, false);
  if (failure) {
    const remedy = "if it takes none, say so in `applies`";
    verdicts.record(check, `no result on any interval input (${remedy}): ${failure.reason}`);
  } else if (endings.length > 0) verdicts.skip(check, endings[0].reason!);
}

/** Only `auto` must succeed on a large input: a published method may have a smaller reach. */
function judgeLarge(method: Method, endings: readonly Ending[], verdicts: Verdicts): void {
  const check = "succeeds, large input";
  if (method.name === "auto") endings.forEach(({ reason }) => verdicts.record(check, reason));
  else if (endings.length > 0 && !endings.some(succeeded)) verdicts.skip(check, endings[0].reason!);
}

/** Tries a method, with its default parameters. To fail on every case is no pass. */
export function checkMethod(
  method: Method,
  cases: readonly KnownCase[],
  large: readonly KnownCase[],
): Verdict[] {
  const verdicts = new Verdicts(`method ${method.name} of ${method.problem.name}`);
  const subject = { method, verdicts }, endings = tryAll(tryCase, cases, subject);
  const reason = endings[0]?.reason, works = endings.some(succeeded);
  const never = cases.length === 0
    ? `${method.problem.name} has no cases to try it on; add some with defineCases`
    : `no result on any of ${cases.length} cases${reason ? `: ${reason}` : ""}`;
  verdicts.record("succeeds", !works && never);
  if (works && method.kind === "enclosure") {
    judgeBlurred(tryAll(tryBlurred, cases, subject), verdicts);
    judgeLarge(method, tryAll(tryLarge, large, subject), verdicts);
  }
  return verdicts.list();
}
