import { InputError } from "../../errors.ts";
import type { Cases, Generator, Method, Plugin, Problem } from "../define/types.ts";

function find<T extends { name: string }>(list: readonly T[], name: string, what: string): T {
  const found = list.find((plugin) => plugin.name === name);
  if (found) return found;
  const choices = list.map((plugin) => plugin.name).join(", ") || "none";
  throw new InputError(`Unknown ${what} "${name}"; the choices are: ${choices}`);
}

function insert<T extends Plugin & { name: string }>(list: T[], plugin: T, rivals: T[]): void {
  if (list.includes(plugin)) return;
  if (rivals.some((other) => other.name === plugin.name)) {
    throw new InputError(`Cannot register ${plugin.type} "${plugin.name}": the name is taken`);
  }
  list.push(plugin);
}

/** The plugins that a command or an experiment can name, in the order of their registration. */
export class Registry {
  #problems: Problem[] = [];
  #methods: Method[] = [];
  #generators: Generator[] = [];
  readonly #cases = new Set<Cases>();
  readonly #own = new Set<Plugin>();

  constructor(plugins: readonly Plugin[] = []) {
    for (const plugin of plugins) this.add(plugin);
  }

  /** Registers a plugin, and the problem that it refers to. Adding one twice does nothing. */
  add(plugin: Plugin): void {
    if (plugin.type === "problem") return insert(this.#problems, plugin, this.#problems);
    if (plugin.type === "generator") return insert(this.#generators, plugin, this.#generators);
    this.add(plugin.problem);
    if (plugin.type === "cases") this.#cases.add(plugin);
    else insert(this.#methods, plugin, this.methods(plugin.problem.name));
  }

  /**
   * Registers a user's plugin, which hides any built-in one of its name: a later release may take
   * any name. Returns a notice for each that it hid. Two of the user's cannot share a name.
   */
  addOwn(plugin: Plugin): string[] {
    const notices = "problem" in plugin ? this.addOwn(plugin.problem) : [];
    if (plugin.type === "cases") {
      if (!this.#cases.has(plugin)) this.#own.add(plugin);
    } else {
      const rival = this.#namesakeOf(plugin);
      if (rival === plugin) return notices;
      if (rival && !this.#isInUse(rival)) {
        this.#hide(rival);
        const rest = plugin.type === "problem" ? ", with its methods, cases and generators" : "";
        notices.push(`Your ${plugin.type} "${plugin.name}" hides the built-in one${rest}.`);
      }
      this.#own.add(plugin);
    }
    this.add(plugin);
    return notices;
  }

  #namesakeOf(plugin: Exclude<Plugin, Cases>): Plugin | undefined {
    const peers: readonly Exclude<Plugin, Cases>[] = plugin.type === "method"
      ? this.methods(plugin.problem.name)
      : plugin.type === "problem"
      ? this.#problems
      : this.#generators;
    return peers.find(({ name }) => name === plugin.name);
  }

  /** Whether a plugin is the user's, or the problem of one that is. */
  #isInUse(plugin: Plugin): boolean {
    return [...this.#own].some((own) =>
      own === plugin || ("problem" in own && own.problem === plugin)
    );
  }

  #hide(plugin: Plugin): void {
    this.#problems = this.#problems.filter((problem) => problem !== plugin);
    this.#methods = this.#methods.filter((method) =>
      method !== plugin && method.problem !== plugin
    );
    this.#generators = this.#generators.filter((generator) => generator !== plugin);
    if (plugin.type !== "problem") return;
    for (const cases of this.cases(plugin.name)) this.#cases.delete(cases);
    this.#generators = this.#generators.flatMap((generator) => {
      if (this.#own.has(generator) || !generator.problems.includes(plugin.name)) return [generator];
      const problems = generator.problems.filter((name) => name !== plugin.name);
      return problems.length > 0 ? [{ ...generator, problems }] : [];
    });
  }

  problems(): Problem[] {
    return [...this.#problems];
  }

  /** All methods, or those of one problem. */
  methods(problem?: string): Method[] {
    return this.#methods.filter((method) => !problem || method.problem.name === problem);
  }

  /** All generators, or those that feed one problem. */
  generators(problem?: string): Generator[] {
    return this.#generators.filter(({ problems }) => !problem || problems.includes(problem));
  }

  cases(problem: string): Cases[] {
    return [...this.#cases].filter((cases) => cases.problem.name === problem);
  }

  /** Each look-up by name throws an `InputError` that lists the valid choices. */
  problem(name: string): Problem {
    return find(this.#problems, name, "problem");
  }

  method(problem: string, name: string): Method {
    return find(this.methods(problem), name, `${problem} method`);
  }

  generator(name: string, problem?: string): Generator {
    return find(this.generators(problem), name, problem ? `${problem} generator` : "generator");
  }
}
