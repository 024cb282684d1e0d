/**
 * The generic suite on a program. The suite is synchronous and a program is not, so the suite runs
 * on the answers so far while its further questions are noted, and again once those are answered.
 */
import { failed, type Outcome } from "../../plugin/define/outcome.ts";
import type { Given, Method, Problem } from "../../plugin/define/types.ts";
import type { Run } from "../../plugin/run/solve.ts";
import { checkPlugin, type SuiteOptions } from "../../suite/suite.ts";
import type { Verdict } from "../../suite/verdicts.ts";
import type { Point } from "../spec/grid.ts";
import { hashData } from "../spec/hash.ts";
import type { Program } from "./program.ts";
import { readReply, skippedRun } from "./reply.ts";
import { type Request, requestOf } from "./request.ts";
import { ProgramFault, Session } from "./session.ts";

/** A program to test. */
export interface Candidate {
  readonly name: string;
  readonly problem: Problem;
  readonly program: Program;
  readonly params: Point;
  /** Seconds for one case. */
  readonly timeout: number;
}

/** What came of each question, by its request and how often that was made before. */
type Answers = Map<string, Run | Error>;

/** A method that gives the answers so far, and adds to `open` what it cannot answer. */
function replaying(candidate: Candidate, answers: Answers, open: Map<string, Request>): Method {
  const { name, problem, params } = candidate, counts = new Map<string, number>();
  const proves = [...answers.values()].some((x) =>
    "outcome" in x && x.outcome.status === "verified"
  );
  let given: Given, run: Run;
  const answer = (): Run => {
    const request = requestOf(problem, given, params);
    if (typeof request === "string") return skippedRun(request);
    const hash = hashData(request), key = `${hash} ${counts.get(hash) ?? 0}`;
    counts.set(hash, (counts.get(hash) ?? 0) + 1);
    const known = answers.get(key);
    if (known instanceof Error) throw known;
    if (!known) open.set(key, request);
    return known ?? { outcome: failed("not asked yet"), skipped: false, seconds: 0 };
  };
  return {
    type: "method",
    name,
    summary: "",
    kind: proves ? "enclosure" : "approximation",
    // The suite prepares each input just before it runs the method, and a program needs it as given.
    problem: { ...problem, prepare: (next, options) => problem.prepare(given = next, options) },
    applies(): true | string {
      run = answer();
      return run.skipped && run.outcome.status === "failed" ? run.outcome.reason : true;
    },
    run: (): Outcome => run.outcome,
  };
}

/** Runs the checks of a method on a program. `echo` gets what that prints. */
export async function checkProgram(
  candidate: Candidate,
  options: SuiteOptions,
  echo: (line: string) => void,
): Promise<Verdict[]> {
  const { problem, program, timeout } = candidate, session = new Session(program, echo);
  const answers: Answers = new Map();
  let hung: Error | undefined;
  const ask = (request: Request): Promise<Run | Error> =>
    session.ask(request, timeout).then((reply) => readReply(reply, problem, request))
      .catch((error) =>
        error instanceof ProgramFault && error.kind === "timeout" ? hung = error : error
      );
  try {
    while (true) {
      const open = new Map<string, Request>();
      const verdicts = checkPlugin(replaying(candidate, answers, open), options);
      // A program gets a copy of its input.
      if (open.size === 0) return verdicts.filter(({ check }) => check !== "input unchanged");
      for (const [key, request] of open) answers.set(key, hung ?? await ask(request));
    }
  } finally {
    await session.stop();
  }
}
