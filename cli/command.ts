/** What a command is. Its flags are data, from which both the parser and the help work. */
import { type Param, resolveParams } from "../core/plugin/define/params.ts";

/** One flag, such as `--out FILE`. */
export interface Flag {
  /** Without the dashes. */
  readonly name: string;
  /** What help calls its value. Absent: the flag is a switch. */
  readonly value?: string;
  readonly summary: string;
  /** Whether it may be given more than once. */
  readonly repeat?: boolean;
}

/** The default export of a command's file. */
export interface Command {
  readonly summary: string;
  /** The positional arguments, such as `PROBLEM FILE...` or `[NAME]`. Their count is checked. */
  readonly usage: string;
  /** Every command also takes `--plugin` and `--help`. */
  readonly flags: readonly Flag[];
  /** Flags that depend on the first argument. The call holds only that and `--plugin`. */
  moreFlags?(call: Call): Promise<Flag[]>;
  /** Text for the end of the help. */
  details?(call: Call): string | Promise<string>;
  /** Returns the exit status. Throws `InputError` for bad usage or input. */
  run(call: Call): number | Promise<number>;
}

/** The arguments and flags that a command was called with. */
export class Call {
  constructor(
    readonly args: readonly string[],
    private readonly flags: ReadonlyMap<string, readonly string[]>,
  ) {}

  /** The same call without its first argument. */
  shift(): Call {
    return new Call(this.args.slice(1), this.flags);
  }

  /** Whether the flag was given. */
  has(name: string): boolean {
    return this.flags.has(name);
  }

  /** The flag's value as typed. */
  text(name: string): string | undefined {
    return this.flags.get(name)?.[0];
  }

  /** The values of a flag that may be repeated. */
  all(name: string): readonly string[] {
    return this.flags.get(name) ?? [];
  }

  /** The flag's value, checked against `spec`, or else the default of `spec`. */
  checked<T extends number | string | boolean>(name: string, spec: Param<T>): T {
    const flag = `--${name}`;
    return resolveParams("the command", { [flag]: spec }, { [flag]: this.text(name) })[flag];
  }
}
