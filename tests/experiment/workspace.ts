/** A user's folder outside the checkout, with the toy plugin in it, and the real command line. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { selfCommand } from "../../cli/self.ts";
import { readRows } from "../../core/report/table/results.ts";

const decoder = new TextDecoder();

/** A spec of the toy problem. */
export function toySpec(methods, { n = "2", more = "" } = {}) {
  return `problem: copy\nplugins: [./toy.ts]\nwarmup: 0\n` +
    `inputs: [{ generator: column, n: ${n} }]\nmethods: [${methods}]\n${more}\n`;
}

/** Waits until a condition holds. */
export async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries > 3000) throw new Error(`Gave up waiting for ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

/** Rows without the columns that differ from run to run. */
export function untimed(rows) {
  return rows.map((row) => Object.entries(row).filter(([name]) => !/^(seconds|jobs)/.test(name)));
}

/** Use with `using`, which removes the folder. */
export class Workspace {
  folder = Deno.makeTempDirSync({ prefix: "verimat's test " });

  constructor(spec = "") {
    for (const name of ["toy.ts", "shift.ts"]) {
      Deno.copyFileSync(new URL(`testdata/${name}`, import.meta.url), this.path(name));
    }
    this.write("spec.yaml", spec);
  }

  [Symbol.dispose]() {
    Deno.removeSync(this.folder, { recursive: true });
  }

  path(name) {
    return join(this.folder, name);
  }

  has(name) {
    return existsSync(this.path(name));
  }

  read(name) {
    return Deno.readTextFileSync(this.path(name));
  }

  write(name, text) {
    Deno.writeTextFileSync(this.path(name), text);
  }

  rows(folder = "out/spec") {
    return readRows(this.path(folder));
  }

  /** The toy methods' calls since the last time, each as `METHOD N`. */
  calls() {
    const calls = this.has("calls") ? this.read("calls").match(/^\S+ \d+/gm) ?? [] : [];
    this.write("calls", "");
    return calls;
  }

  /** Starts `verimat`, after a line of shell if one is given. */
  start(args, shell = "") {
    const wrapper = shell ? ["sh", "-c", `${shell}; exec "$@"`, "sh"] : [];
    const [program, ...rest] = [...wrapper, ...selfCommand(), ...args];
    const pipes = { stdin: "null", stdout: "piped", stderr: "piped" };
    const process = new Deno.Command(program, { args: rest, cwd: this.folder, ...pipes }).spawn();
    const ended = process.output().then(({ code, stdout, stderr }) => (
      { code, out: decoder.decode(stdout), err: decoder.decode(stderr) }
    ));
    return { process, ended };
  }

  /** Runs `verimat`, which must end with this exit status. */
  async expect(status, ...args) {
    const result = await this.start(args).ended;
    if (result.code === status) return result;
    throw new Error(`verimat ${args.join(" ")} gave ${result.code}:\n${result.out}${result.err}`);
  }
}
