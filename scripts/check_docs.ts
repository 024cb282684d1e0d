/**
 * Runs every `sh`, `ts`, `python` and `matlab` block of the manual, page by page in a scratch folder that has the
 * examples and experiments, and checks that links lead somewhere. Arguments select pages.
 */
import { cpSync, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { pages, ROOT } from "../tools/pages.ts";

const CONFIG = join(ROOT, "deno.json"), DENO = Deno.execPath();
/** What runs a block, and the extension that its file needs. */
const RUNNERS: Record<string, [string, ...string[]]> = {
  sh: ["sh", "bash", "-e"],
  ts: ["ts", DENO, "run", "-A", "--config", CONFIG],
  python: ["py", Deno.env.get("VERIMAT_PYTHON") ?? "python3", "-B"],
  matlab: ["m", "octave-cli", "--no-history", "--path", join(ROOT, "matlab")],
};
const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

async function runBlocks(page: string, text: string): Promise<string[]> {
  const blocks = [...text.matchAll(/^```(sh|ts|python|matlab)\n([^]*?)^```$/gm)],
    faults: string[] = [];
  if (blocks.length === 0) return faults;
  const folder = await Deno.makeTempDir(), bin = join(folder, ".bin");
  for (const name of ["examples", "experiments"]) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  await Deno.mkdir(bin);
  const launcher = `#!/bin/sh\nexec ${quote(DENO)} run -A ${
    quote(join(ROOT, "cli/main.ts"))
  } "$@"\n`;
  await Deno.writeTextFile(join(bin, "verimat"), launcher, { mode: 0o755 });
  for (const { 1: language, 2: code, index } of blocks) {
    const [extension, program, ...flags] = RUNNERS[language];
    const script = join(folder, `block.${extension}`);
    await Deno.writeTextFile(script, code);
    const { success, stderr } = await new Deno.Command(program, {
      args: [...flags, script],
      cwd: folder,
      env: {
        PATH: `${bin}:${dirname(DENO)}:${Deno.env.get("PATH")}`,
        PYTHONPATH: join(ROOT, "python"),
      },
      stdin: "null",
      signal: AbortSignal.timeout(120_000),
    }).output();
    const line = text.slice(0, index).split("\n").length;
    if (!success) {
      faults.push(`${page}:${line}: the example failed\n${new TextDecoder().decode(stderr)}`);
    }
  }
  await Deno.remove(folder, { recursive: true });
  return faults;
}

function brokenLinks(page: string, text: string): string[] {
  const prose = text.replace(/^```[^]*?^```$/gm, "").replace(/`[^`\n]*`/g, "");
  return [...prose.matchAll(/\]\(([\w./-]+\.\w+|[\w./-]+\/)(?:#[^)]*)?\)/g)]
    .filter(([, target]) => !existsSync(join(ROOT, dirname(page), target)))
    .map(([, target]) => `${page}: the link to ${target} leads nowhere`);
}

const waiting = pages().filter((page) => Deno.args.length === 0 || Deno.args.includes(page));
const count = waiting.length, faults: string[] = [];
await Promise.all(Array.from({ length: navigator.hardwareConcurrency }, async () => {
  for (let page; (page = waiting.shift());) {
    const text = await Deno.readTextFile(join(ROOT, page));
    faults.push(...brokenLinks(page, text), ...await runBlocks(page, text));
  }
}));
console.log([...faults, `${count} pages, ${faults.length} faults`].join("\n"));
Deno.exit(faults.length > 0 || count === 0 ? 1 : 0);
