/** The progress of a run, on standard error if that is a terminal. */
import { SingleBar } from "cli-progress";
import type { Workshop } from "../../core/experiment/mod.ts";
import { warn } from "../output.ts";

type Counts = Readonly<Record<"value" | "total" | "progress", number>>;

/** A bar with the count of finished cells and the name of the running one. */
export class Progress {
  readonly #bar = new SingleBar({
    format: (
      _: unknown,
      { value, total, progress }: Counts,
      { cell }: { cell: string },
    ): string => {
      const filled = Math.round(20 * progress);
      return `${"█".repeat(filled)}${"░".repeat(20 - filled)} ${value}/${total}  ${cell}`;
    },
    clearOnComplete: true,
    // Cut long lines instead of turning the terminal's wrapping off, which a kill would leave so.
    linewrap: true,
    fps: 5,
  });

  /** Shows the bar. */
  start(total: number, done: number): void {
    this.#bar.start(total, done, { cell: "" });
  }

  /** Takes the events of a run. */
  readonly update: Workshop["progress"] = ({ input, cell, finished }) => {
    const name = `${cell.label} on ${input.label} ${input.params}`.replace(/\p{Cc}/gu, " ");
    this.#bar.increment(finished ? 1 : 0, { cell: name });
  };

  /** Prints a line above the bar. */
  readonly echo = (line: string): void => warn(Deno.stderr.isTerminal() ? `\r\x1b[K${line}` : line);

  /** Removes the bar. */
  stop(): void {
    this.#bar.stop();
  }
}
