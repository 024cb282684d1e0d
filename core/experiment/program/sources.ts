/** Finds the files of a program without knowing its language, so that an edit reruns its rows. */
import { dirname, extname, join } from "node:path";
import { InputError } from "../../errors.ts";
import { hashBytes } from "../spec/hash.ts";

/** Whether there is a file at a path. */
export function isFile(path: string): boolean {
  try {
    return Deno.statSync(path).isFile;
  } catch {
    return false;
  }
}

/** The files of the same type, beside this one or in a folder beside it, whose names it has as words. */
function mentionedIn(path: string, bytes: Uint8Array): string[] {
  const extension = extname(path);
  if (!extension || bytes.includes(0)) return [];
  const words = new Set(["__init__", ...new TextDecoder().decode(bytes).match(/\w+/g) ?? []]);
  const search = (folder: string): string[] =>
    [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) => {
      if (isDirectory) return words.has(name) ? search(join(folder, name)) : [];
      const named = name.endsWith(extension) && words.has(name.slice(0, -extension.length));
      return named ? [join(folder, name)] : [];
    });
  return search(dirname(path)).filter(isFile);
}

/** The hashes of some files and of those that they mention, whatever their paths. */
export function hashProgramFiles(paths: readonly string[]): string[] {
  const found = new Set(paths), hashes: string[] = [];
  for (const path of found) {
    try {
      const bytes = Deno.readFileSync(path);
      hashes.push(hashBytes([bytes]));
      for (const other of mentionedIn(path, bytes)) found.add(other);
    } catch (error) {
      throw new InputError(`Cannot read ${path}: ${(error as Error).message}`);
    }
  }
  return hashes.sort();
}
