/** The manual's pages, and the measured tables in them. */
import { readdirSync } from "node:fs";
import { join } from "node:path";

/** The checkout. */
export const ROOT: string = join(import.meta.dirname!, "..");

/** The pages at the top, under docs/ and in results/, relative to the checkout. */
export function pages(): string[] {
  const docs = readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" });
  return [
    "README.md",
    "CONTRIBUTING.md",
    "results/mutation.md",
    "results/soak.md",
    ...docs.filter((name) => name.endsWith(".md")).sort().map((name) => join("docs", name)),
  ];
}

/** Replaces what stands between `<!-- table NAME -->` and `<!-- end -->`, and formats the page. */
export async function spliceTables(tables: Readonly<Record<string, string>>): Promise<void> {
  const unused = new Set(Object.keys(tables));
  for (const page of pages()) {
    const path = join(ROOT, page), before = await Deno.readTextFile(path);
    const after = before.replace(/<!-- table (\S+) -->[^]*?<!-- end -->/g, (old, name: string) => {
      unused.delete(name);
      return name in tables
        ? `<!-- table ${name} -->\n\n${tables[name].trim()}\n\n<!-- end -->`
        : old;
    });
    if (after === before) continue;
    await Deno.writeTextFile(path, after);
    await new Deno.Command(Deno.execPath(), { args: ["fmt", path], cwd: ROOT }).output();
  }
  if (unused.size > 0) throw new Error(`No page has a place for: ${[...unused].join(", ")}`);
}
