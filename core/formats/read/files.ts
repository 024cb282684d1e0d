/** All file access of the formats. The parsers themselves work on bytes and text. */
import { InputError } from "../../errors.ts";
import { resolveParams } from "../../plugin/define/params.ts";
import { concatenate } from "../common/bytes.ts";
import { READING } from "../common/options.ts";
import { checkSize, refuse, type Source } from "../common/source.ts";
import { decodeText } from "../text/text.ts";

const CHUNK_BYTES = 1 << 16;

function causeOf(error: unknown): string {
  if (error instanceof Deno.errors.NotFound) return "no such file";
  if (error instanceof Deno.errors.IsADirectory) return "it is a folder";
  return (error as Error).message.replace(/ \(os error.*/s, "");
}

/** What messages call the file at a path. */
export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** Whether there is anything at the path. */
export function exists(path: string): boolean {
  try {
    Deno.statSync(path);
    return true;
  } catch {
    return false;
  }
}

/** Reads to the end. Pipes and devices do not tell their size, so the limit is checked on the way. */
function drain(stream: Pick<Deno.FsFile, "readSync">, size: number, source: Source): Uint8Array {
  checkSize(source, size, "the file");
  const chunks: Uint8Array[] = [];
  let chunk = new Uint8Array(size + CHUNK_BYTES), used = 0, total = 0;
  for (let count; (count = stream.readSync(chunk.subarray(used))) !== null;) {
    checkSize(source, total += count, "the file");
    if ((used += count) < chunk.length) continue;
    chunks.push(chunk);
    chunk = new Uint8Array(CHUNK_BYTES);
    used = 0;
  }
  return chunks.length
    ? concatenate([...chunks, chunk.subarray(0, used)])
    : chunk.subarray(0, used);
}

/** The bytes of a file, or of standard input for `-`. */
export function readBytes(path: string, source: Source): Uint8Array {
  let file: Deno.FsFile | undefined;
  try {
    if (path === "-") return drain(Deno.stdin, 0, source);
    file = Deno.openSync(path);
    return drain(file, file.statSync().size, source);
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse(source, causeOf(error));
  } finally {
    file?.close();
  }
}

/** The text of a file in any common encoding, with lines ended by `\n`. */
export function readText(path: string): string {
  const source = { name: nameOf(path), reading: resolveParams("", READING), notes: [] };
  return decodeText(readBytes(path, source), source.name);
}

/** Writes a file whole or not at all, making its folder if need be. */
export function writeAtomic(path: string, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
  const folder = path.replace(Deno.build.os === "windows" ? /[^/\\]*$/ : /[^/]*$/, "");
  const temporary = `${folder}.${crypto.randomUUID()}.tmp`;
  try {
    if (folder !== "") Deno.mkdirSync(folder, { recursive: true });
    const file = Deno.openSync(temporary, { write: true, createNew: true });
    try {
      for (let at = 0; at < bytes.length;) at += file.writeSync(bytes.subarray(at));
      file.syncSync();
    } finally {
      file.close();
    }
    Deno.renameSync(temporary, path);
  } catch (error) {
    if (exists(temporary)) Deno.removeSync(temporary);
    throw new InputError(`Cannot write ${path}: ${causeOf(error)}`);
  }
}
