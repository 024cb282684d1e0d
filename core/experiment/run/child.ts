/** A child process as the run sees it. It serves many cells, and is replaced after a fault. */
import { InputError } from "../../errors.ts";
import { lines, type Reply, REPLY_MARK, type Service, type Setup } from "./protocol.ts";

/** Why a request got no answer. */
export class Fault extends Error {
  constructor(readonly kind: "thrown" | "timeout" | "crash", message: string) {
    super(message);
  }
}

/** How to start a child. */
export interface Launch {
  /** The program and its arguments. */
  readonly command: readonly string[];
  readonly setup: Setup;
  /** Gets the lines that plugins print. */
  readonly echo: (line: string) => void;
}

/** The lines of a dying process that name the cause. The rest is the engine's stack trace. */
const CAUSE = /out of memory|Uncaught|panicked/i;

/** One process that answers requests in turn. */
export class Child {
  readonly #process: Deno.ChildProcess;
  readonly #input: WritableStreamDefaultWriter<Uint8Array>;
  readonly #ended: Promise<unknown>;
  #answer?: (reply: Reply | Fault) => void;
  #death?: Fault;
  #cause = "";

  constructor({ command: [program, ...args], echo }: Launch) {
    const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
    this.#process = new Deno.Command(program, { args, ...pipes, env: { NO_COLOR: "1" } }).spawn();
    this.#input = this.#process.stdin.getWriter();
    const streams = Promise.all([this.#readReplies(echo), this.#readErrors(echo)]);
    this.#ended = this.#process.status.then(async ({ code, signal }) => {
      // A program that a plugin started may outlive the child and keep its pipes open.
      const { promise, resolve } = Promise.withResolvers(), timer = setTimeout(resolve, 500);
      await Promise.race([streams, promise]);
      clearTimeout(timer);
      const how = this.#cause || (signal ? `signal ${signal}` : `exit status ${code}`);
      this.#death = new Fault("crash", `the process died: ${how}`);
      this.#answer?.(this.#death);
    });
  }

  async #readReplies(echo: Launch["echo"]): Promise<void> {
    for await (const line of lines(this.#process.stdout)) {
      const [printed, reply] = line.split(REPLY_MARK);
      if (printed) echo(printed);
      if (reply) this.#answer?.(JSON.parse(reply));
    }
  }

  async #readErrors(echo: Launch["echo"]): Promise<void> {
    for await (const line of lines(this.#process.stderr)) {
      if (!this.#cause && CAUSE.test(line)) this.#cause = line.replace(/^\W+/, "").slice(0, 200);
      if (!this.#cause) echo(line);
    }
  }

  /** Throws `Fault`, after which the child is of no use, or `InputError` if the run cannot go on. */
  async ask<R extends keyof Service>(
    request: R,
    argument: Parameters<Service[R]>[0],
    seconds: number,
  ): Promise<Awaited<ReturnType<Service[R]>>> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const reply = this.#death ?? await new Promise<Reply | Fault>((resolve) => {
      this.#answer = resolve;
      const giveUp = (): void => resolve(new Fault("timeout", `no result after ${seconds} s`));
      // If this process was busy at the deadline, a reply that is waiting gets its turn first.
      timer = setTimeout(() => timer = setTimeout(giveUp, 20), 1000 * seconds);
      const line = new TextEncoder().encode(`${JSON.stringify([request, argument])}\n`);
      this.#input.write(line).catch(() => {/* The child's exit is reported instead. */});
    });
    clearTimeout(timer);
    if (reply instanceof Fault) throw reply;
    if ("result" in reply) return reply.result as Awaited<ReturnType<Service[R]>>;
    throw reply.fatal ? new InputError(reply.thrown) : new Fault("thrown", reply.thrown);
  }

  /** Ends the process and waits for it. */
  async stop(): Promise<void> {
    try {
      this.#process.kill("SIGKILL");
    } catch { /* It has ended already. */ }
    await this.#input.close().catch(() => {});
    await this.#ended;
  }
}
