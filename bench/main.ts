/**
 * Prints the tables of docs/performance.md. Every other file of this folder is a section, whose
 * default export prints its table, in a process of its own.
 */
import { spliceTables } from "../tools/pages.ts";
import { refuseUsage, sectionNames, settings } from "./harness/settings.ts";

const SECTIONS = [...Deno.readDirSync(import.meta.dirname!)]
  .filter(({ name }) => name.endsWith(".ts") && !/^main\.ts$|_test\.ts$/.test(name))
  .map(({ name }) => name.slice(0, -3)).sort();

async function runApart(name: string): Promise<void> {
  const flags = Object.entries(settings).map(([key, x]) =>
    x === true ? `--${key}` : `--${key}=${x}`
  );
  const args = ["run", "-A", import.meta.url, name, "--here", ...flags];
  const { success, stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" })
    .output();
  const text = new TextDecoder().decode(stdout);
  console.log(`## ${name}\n\n${text}`);
  if (!success) Deno.exitCode = 1;
  else if (settings.write) await spliceTables({ [`bench-${name}`]: text });
}

const unknown = sectionNames.find((name) => !SECTIONS.includes(name));
if (unknown) refuseUsage(`Unknown section "${unknown}"; the choices are: ${SECTIONS.join(", ")}`);

if (settings.here) await (await import(`./${sectionNames[0]}.ts`)).default();
else for (const name of sectionNames.length > 0 ? sectionNames : SECTIONS) await runApart(name);
