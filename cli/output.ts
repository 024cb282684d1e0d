/** Standard output and error, written synchronously so that nothing is lost at exit. */

const encoder = new TextEncoder();

/** Writes all of a text or of some bytes. */
export function write(
  stream: { writeSync(bytes: Uint8Array): number },
  content: string | Uint8Array,
): void {
  let bytes = typeof content === "string" ? encoder.encode(content) : content;
  while (bytes.length > 0) {
    try {
      bytes = bytes.subarray(stream.writeSync(bytes));
    } catch (error) {
      // A reader that has left, as `head` does, wants no more. The exit status still counts.
      if (error instanceof Deno.errors.BrokenPipe) return;
      if (!isFullPipe(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function isFullPipe(error: unknown): boolean {
  return error instanceof Deno.errors.WouldBlock || (error as { code?: string }).code === "EAGAIN";
}

/** Writes a line to standard output. */
export function print(text: string): void {
  write(Deno.stdout, `${text}\n`);
}

/** Writes a line to standard error. */
export function warn(text: string): void {
  write(Deno.stderr, `${text}\n`);
}

/** Rewrites the last line of standard error, if that is a terminal. "" removes the line. */
export function showStatus(text: string): void {
  if (!Deno.stderr.isTerminal()) return;
  // A line that wraps could not be rewritten.
  const width = Deno.consoleSize().columns || Infinity;
  write(Deno.stderr, `\r\x1b[K${text.replace(/\p{Cc}/gu, " ").slice(0, width - 1)}`);
}

/** Lines whose cells are padded into columns, each line after `indent`. */
export function columns(rows: readonly (readonly string[])[], indent = "  "): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, j) => widths[j] = Math.max(widths[j] ?? 0, cell.length));
  }
  return rows.map((row) =>
    (indent + row.map((cell, j) => cell.padEnd(widths[j])).join("  ")).trimEnd()
  );
}
