/** A process that reads lines, and answers with marked lines among whatever else it prints. */
import { lines } from "./protocol.ts";
import { killGroup, tieGroup } from "./process_group.ts";

/** Why a request got no answer. */
export class Fault extends Error {
  constructor(readonly kind: "thrown" | "timeout" | "crash", message: string) {
    super(message);
  }
}

/** How to start a process and to read it. */
export interface Opening {
  /** The program and its arguments. */
  readonly command: readonly string[];
  readonly cwd?: string;
  /** What starts an answer on standard output. */
  readonly mark: string;
  /** Gets the other lines of standard output. */
  readonly onOutput: (line: string) => void;
  readonly onError: (line: string) => void;
  /** Words for the process's death, given the signal or exit status. */
  readonly explain: (how: string) => string;
  /** Whether all processes that it starts are to end with it, and it with this one. */
  readonly group?: boolean;
}

/** How long the last words of a dead process are waited for: its children may hold its pipes. */
const LAST_WORDS_MS = 500;

/** One running process. */
export class Channel {
  readonly #process: Deno.ChildProcess;
  readonly #input: WritableStreamDefaultWriter<Uint8Array>;
  readonly #ended: Promise<unknown>;
  readonly #answers: string[] = [];
  #wake?: () => void;
  #death?: Fault;

  /** Throws what `Deno.Command` does if the program cannot be started. */
  constructor(private readonly opening: Opening) {
    const { command: [program, ...args], cwd, group, explain } = opening;
    const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
    const options = { args, cwd, ...pipes, env: { NO_COLOR: "1" }, detached: group };
    this.#process = new Deno.Command(program, options).spawn();
    this.#input = this.#process.stdin.getWriter();
    const endGroup = group ? tieGroup(this.#process.pid) : undefined;
    const streams = Promise.all([this.#readAnswers(), this.#readErrors()]);
    this.#ended = this.#process.status.then(async ({ code, signal }) => {
      await endGroup?.();
      const { promise, resolve } = Promise.withResolvers();
      const timer = setTimeout(resolve, LAST_WORDS_MS);
      await Promise.race([streams, promise]);
      clearTimeout(timer);
      this.#death = new Fault(
        "crash",
        explain(signal ? `signal ${signal}` : `exit status ${code}`),
      );
      this.#wake?.();
    });
  }

  async #readAnswers(): Promise<void> {
    const { mark, onOutput } = this.opening;
    for await (const line of lines(this.#process.stdout)) {
      const at = line.indexOf(mark), printed = at < 0 ? line : line.slice(0, at);
      if (printed) onOutput(printed);
      if (at < 0) continue;
      this.#answers.push(line.slice(at + mark.length));
      this.#wake?.();
    }
  }

  async #readErrors(): Promise<void> {
    for await (const line of lines(this.#process.stderr)) this.opening.onError(line);
  }

  /** Writes a line. If the process is gone, `receive` says so. */
  send(line: string): void {
    this.#input.write(new TextEncoder().encode(`${line}\n`)).catch(() => {});
  }

  /** The next answer, without its mark. Throws `Fault`. */
  async receive(seconds: number): Promise<string> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    if (this.#answers.length === 0 && !this.#death) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        // If this process was busy at the deadline, an answer that is waiting gets its turn first.
        timer = setTimeout(() => timer = setTimeout(resolve, 20), 1000 * seconds);
      });
    }
    clearTimeout(timer);
    if (this.#answers.length > 0) return this.#answers.shift()!;
    throw this.#death ?? new Fault("timeout", `no result after ${seconds} s`);
  }

  /** Ends the process and waits for it. */
  async stop(): Promise<void> {
    if (this.opening.group && !this.#death) killGroup(this.#process.pid);
    try {
      this.#process.kill("SIGKILL");
    } catch { /* It has ended already. */ }
    await this.#input.close().catch(() => {});
    await this.#ended;
  }
}
