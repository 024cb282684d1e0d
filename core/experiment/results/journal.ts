/** A file of JSON lines that only grows, so that an interrupted write spoils its last line alone. */
import { InputError } from "../../errors.ts";

/** The entries of a journal, without any line that is damaged. None if there is no such file. */
export function readJournal<T>(path: string): T[] {
  let text: string;
  try {
    text = Deno.readTextFileSync(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return [];
    throw new InputError(`Cannot read ${path}: ${(error as Error).message}`);
  }
  return text.split("\n").flatMap((line) => {
    try {
      return line ? [JSON.parse(line) as T] : [];
    } catch {
      return [];
    }
  });
}

/** Adds an entry. It starts a new line, whether or not the one before it was finished. */
export function appendJournal(path: string, entry: unknown): void {
  try {
    Deno.writeTextFileSync(path, `\n${JSON.stringify(entry)}`, { append: true });
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${(error as Error).message.split(":")[0]}`);
  }
}
