/**
 * `deno task bench [SECTION…] [--write]` prints the tables of docs/performance.md, and with
 * `--write` puts them there. Each section runs in a process of its own.
 */
import { spliceTables } from "../tools/pages.ts";

const SECTIONS = [
  "machine",
  "kernel",
  "expm",
  "scipy",
  "small",
  "growth",
  "equations",
  "charpoly",
  "nonlinear",
];

const write = Deno.args.includes("--write"),
  names = Deno.args.filter((word) => !word.startsWith("--"));
const unknown = names.find((name) => !SECTIONS.includes(name));
if (unknown) {
  console.error(`Unknown section "${unknown}"; the choices are: ${SECTIONS.join(", ")}`);
  Deno.exit(2);
}

if (Deno.args.includes("--here")) {
  await (await import(`./${names[0]}.ts`)).default();
} else {
  for (const name of names.length > 0 ? names : SECTIONS) {
    const args = ["run", "-A", import.meta.url, name, "--here", ...write ? ["--write"] : []];
    const { success, stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" })
      .output();
    const text = new TextDecoder().decode(stdout);
    console.log(`## ${name}\n\n${text}`);
    if (!success) Deno.exitCode = 1;
    else if (write) await spliceTables({ [`bench-${name}`]: text });
  }
}
