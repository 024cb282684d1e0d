/** The result of one check on one plugin. */
export interface Verdict {
  /** Such as `method taylor of expm`. */
  readonly plugin: string;
  readonly check: string;
  /** How often the check was made. */
  readonly trials: number;
  /** What went wrong each time that it failed. None: a pass. */
  readonly faults: readonly string[];
  /** Why the check could not be made. */
  readonly skipped?: string;
}

/** Collects the trials of one plugin's checks. */
export class Verdicts {
  readonly #checks = new Map<string, { trials: number; faults: string[]; skipped?: string }>();

  constructor(private readonly plugin: string) {}

  /** Counts one trial, which passed unless there is a fault. `where` names its input. */
  record(check: string, fault: string | false | undefined, where?: string): void {
    const tally = this.#checks.get(check) ?? { trials: 0, faults: [] };
    tally.trials++;
    if (fault) tally.faults.push(where ? `${where}: ${fault}` : fault);
    this.#checks.set(check, tally);
  }

  /** Notes a check that could not be made. */
  skip(check: string, reason: string): void {
    this.#checks.set(check, { trials: 0, faults: [], skipped: reason });
  }

  /** Runs the plugin's code, and counts an exception as a fault. */
  guard(where: string, action: () => void): void {
    let fault;
    try {
      action();
    } catch (error) {
      fault = `threw ${error}`;
    }
    this.record("no exception", fault, where);
  }

  list(): Verdict[] {
    return [...this.#checks].map(([check, tally]) => ({ plugin: this.plugin, check, ...tally }));
  }
}
