/** Runs tests in a scratch copy of the sources, with or without a mutant. */
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildPasses } from "../assembly.ts";
import { type Mutant, mutate } from "./mutant.ts";

/** How a run of tests ended. Only a test that ran and failed has noticed anything. */
export type Verdict =
  | { readonly status: "noticed"; readonly file: string; readonly test: string }
  | { readonly status: "survived" }
  | { readonly status: "broken"; readonly why: string };

/** The counts must not depend on the machine's BLAS or on the user's settings. */
const ENVIRONMENT = { NO_COLOR: "1", VERIMAT_BACKEND: "wasm", VERIMAT_TEST_MULTIPLIER: "1" };

function verdictOf(file: string, output: string): Verdict {
  const test = /^(.+) \.\.\. FAILED \(/m.exec(output)?.[1];
  // A misspelled name in a replacement fails every test, and shows nothing about the bound.
  if (test && !/\bReferenceError\b|\(uncaught error\)/.test(output)) {
    return { status: "noticed", file, test };
  }
  const error = /\b\w*Error: .*|^error: .*/m.exec(output)?.[0] ?? "no test ran";
  return { status: "broken", why: `${file} does not load or run: ${error}` };
}

/** A copy of some files and folders of a checkout, which is itself only read. */
export class Scratch {
  private readonly folder = mkdtempSync(join(tmpdir(), "verimat-mutate-"));
  private running: Deno.ChildProcess | null = null;

  /** `seconds` is the time limit of each test file. */
  constructor(root: string, paths: readonly string[], private readonly seconds: number) {
    for (const path of paths) {
      cpSync(join(root, path), join(this.folder, path), { recursive: true, dereference: true });
    }
  }

  /** Runs the test files in order, up to the first test that fails. */
  async test(files: readonly string[]): Promise<Verdict> {
    for (const file of files) {
      const signal = AbortSignal.timeout(1000 * this.seconds);
      this.running = new Deno.Command(Deno.execPath(), {
        args: ["test", "-A", "--no-check", "--fail-fast", "--reporter=pretty", file],
        cwd: this.folder,
        env: ENVIRONMENT,
        stdin: "null",
        stdout: "piped",
        stderr: "piped",
        signal,
      }).spawn();
      const { success, stdout, stderr } = await this.running.output();
      this.running = null;
      if (success) continue;
      if (signal.aborted) return { status: "broken", why: `${file} took over ${this.seconds} s` };
      return verdictOf(file, [stdout, stderr].map((x) => new TextDecoder().decode(x)).join("\n"));
    }
    return { status: "survived" };
  }

  /** The mutant's file with the mutant in it. */
  mutated(mutant: Mutant): string {
    return mutate(readFileSync(join(this.folder, mutant.file), "utf8"), mutant);
  }

  /** Runs the mutant's tests on it, and puts the files back. */
  async trial(mutant: Mutant): Promise<Verdict> {
    const originals = new Map<string, Uint8Array>();
    const replace = (file: string, text: string): void => {
      const path = join(this.folder, file);
      originals.set(path, readFileSync(path));
      writeFileSync(path, text);
    };
    try {
      replace(mutant.file, this.mutated(mutant));
      if (mutant.file.endsWith(".as")) {
        const built = await buildPasses(this.folder).catch((error: Error) => error);
        if (built instanceof Error) return { status: "broken", why: built.message };
        replace(built.path, built.text);
      }
      return await this.test(mutant.tests);
    } finally {
      for (const [path, bytes] of originals) writeFileSync(path, bytes);
    }
  }

  /** Ends a test that is running, and deletes the copy. */
  remove(): void {
    this.running?.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
