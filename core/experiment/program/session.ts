/** A running program. It is started at the first request, and again after it crashed or hung. */
import { Channel, Fault } from "../run/channel.ts";
import type { Program } from "./program.ts";
import type { Request } from "./request.ts";

/** The version of the protocol, and what starts each of a program's messages. */
const PROTOCOL = 1, MARK = "@verimat ";

/** Starting an interpreter is not the method's doing, and gets at least this long. */
const START_SECONDS = 15;

/** The most characters of a program's own words that go into a row or the manifest. */
const MAX_WORDS = 400;

/** A fault of a program, which leaves the rest of its lane as it was. */
export class ProgramFault extends Fault {}

type Message = Readonly<Record<string, unknown>>;

function parsed(line: string): Message {
  try {
    return Object(JSON.parse(line));
  } catch {
    throw new Fault("crash", `the program's message is no JSON: ${line.slice(0, 60)}`);
  }
}

/** One program in one lane. */
export class Session {
  /** What the program has said of its version. */
  version?: string;
  #channel?: Channel;
  /** Why it could not be started. That is not tried twice. */
  #unfit?: ProgramFault;
  #count = 0;

  constructor(private readonly program: Program, private readonly echo: (line: string) => void) {}

  /** Whether the next request finds the program running. */
  get running(): boolean {
    return this.#channel !== undefined;
  }

  #open(): Channel {
    const { command, folder, remedy } = this.program;
    let last = "";
    try {
      return new Channel({
        command,
        cwd: folder,
        group: true,
        mark: MARK,
        onOutput: this.echo,
        onError: (line): void => {
          last = line.trim() || last;
          this.echo(line);
        },
        explain: (how) => `the program died: ${how}${last && ` (${this.#words(last)})`}`,
      });
    } catch (error) {
      const cause = error instanceof Deno.errors.NotFound ? "not found" : (error as Error).message;
      throw new Fault(
        "crash",
        [this.#words(`${command[0]}: ${cause}`), remedy].filter(Boolean).join("; "),
      );
    }
  }

  /** A program's text, short and with paths relative to the spec. */
  #words(text: unknown): string {
    return String(text).replaceAll(`${this.program.folder}/`, "").slice(0, MAX_WORDS);
  }

  async #receive(seconds: number): Promise<Message> {
    const message = parsed(await this.#channel!.receive(seconds));
    if (message.version !== undefined) this.version = this.#words(message.version);
    return message;
  }

  async #start(timeout: number): Promise<void> {
    if (this.#unfit) throw this.#unfit;
    const seconds = Math.max(timeout, START_SECONDS);
    try {
      this.#channel = this.#open();
      const { protocol, error } = await this.#receive(seconds);
      if (error !== undefined) throw new Fault("crash", this.#words(error));
      if (protocol !== PROTOCOL) {
        throw new Fault("crash", `it greets with protocol ${protocol}, expected ${PROTOCOL}`);
      }
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      await this.stop();
      const cause = error.kind === "timeout" ? `no greeting after ${seconds} s` : error.message;
      throw this.#unfit = new ProgramFault("crash", `cannot start: ${cause}`);
    }
  }

  /** The reply to a request, as yet unchecked. Throws `ProgramFault`. */
  async ask(request: Request, timeout: number): Promise<Message> {
    if (!this.#channel) await this.#start(timeout);
    const id = ++this.#count;
    let reply: Message;
    try {
      this.#channel!.send(JSON.stringify({ id, ...request }));
      reply = await this.#receive(timeout);
      if (reply.id !== id) throw new Fault("crash", `the reply has id ${reply.id}, expected ${id}`);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      await this.stop();
      throw new ProgramFault(error.kind, error.message);
    }
    // It may lack a library that is there the next time, so the row counts as a crash.
    if (reply.error !== undefined) throw new ProgramFault("crash", this.#words(reply.error));
    return reply;
  }

  /** Ends the program and all that it started. */
  async stop(): Promise<void> {
    const channel = this.#channel;
    this.#channel = undefined;
    await channel?.stop();
  }
}
