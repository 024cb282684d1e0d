/** A child process as the run sees it. It serves many cells, and is replaced after a fault. */
import { InputError } from "../../errors.ts";
import { Channel, Fault } from "./channel.ts";
import { type Reply, REPLY_MARK, type Service, type Setup } from "./protocol.ts";

/** How to start a child. */
export interface Launch {
  /** The program and its arguments. */
  readonly command: readonly string[];
  readonly setup: Setup;
  /** Gets the lines that plugins and programs print. */
  readonly echo: (line: string) => void;
}

/** The lines of a dying process that name the cause. The rest is the engine's stack trace. */
const CAUSE = /out of memory|Uncaught|panicked/i;

/** One process that answers requests in turn. */
export class Child {
  readonly #channel: Channel;

  constructor({ command, echo }: Launch) {
    let cause = "";
    this.#channel = new Channel({
      command,
      mark: REPLY_MARK,
      onOutput: echo,
      onError(line): void {
        if (!cause && CAUSE.test(line)) cause = line.replace(/^\W+/, "").slice(0, 200);
        if (!cause) echo(line);
      },
      explain: (how) => `the process died: ${cause || how}`,
    });
  }

  /** Throws `Fault`, after which the child is of no use, or `InputError` if the run cannot go on. */
  async ask<R extends keyof Service>(
    request: R,
    argument: Parameters<Service[R]>[0],
    seconds: number,
  ): Promise<Awaited<ReturnType<Service[R]>>> {
    this.#channel.send(JSON.stringify([request, argument]));
    const reply = JSON.parse(await this.#channel.receive(seconds)) as Reply;
    if ("result" in reply) return reply.result as Awaited<ReturnType<Service[R]>>;
    throw reply.fatal ? new InputError(reply.thrown) : new Fault("thrown", reply.thrown);
  }

  /** Ends the process and waits for it. */
  stop(): Promise<void> {
    return this.#channel.stop();
  }
}
