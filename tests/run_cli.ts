/** Drives the real command line from tests, in scratch folders outside the checkout. */
import { fileURLToPath } from "node:url";

/** The command that starts `verimat`. */
export const VERIMAT: readonly string[] = [
  Deno.execPath(),
  "run",
  "-A",
  fileURLToPath(new URL("../cli/main.ts", import.meta.url)),
];

/** How a command ended. */
export interface Ending {
  readonly code: number;
  readonly out: string;
  readonly err: string;
}

/** A scratch folder, removed at the end of its `using` scope. */
export class Scratch {
  readonly path: string = Deno.makeTempDirSync({ prefix: "verimat-" });

  constructor(files: Readonly<Record<string, string>> = {}) {
    for (const [name, text] of Object.entries(files)) this.write(name, text);
  }

  write(name: string, text: string): void {
    Deno.writeTextFileSync(`${this.path}/${name}`, text);
  }

  read(name: string): string {
    return Deno.readTextFileSync(`${this.path}/${name}`);
  }

  /** Runs a shell command here, in which `verimat` is the product. */
  shell(command: string): Ending {
    const define = 'cli=("$@"); verimat() { "${cli[@]}" "$@"; }; set -o pipefail; ';
    const { code, stdout, stderr } = new Deno.Command("bash", {
      args: ["-c", define + command, "bash", ...VERIMAT],
      cwd: this.path,
      env: { NO_COLOR: "1" },
    }).outputSync();
    const decoder = new TextDecoder();
    return { code, out: decoder.decode(stdout), err: decoder.decode(stderr) };
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.path, { recursive: true });
  }
}
