/** An exception in one line: what it says and where it was thrown, without the stack. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return `unexpected exception: ${String(error)}`;
  const place = /^\s+at .*?(file:\/\/\S+?:\d+):\d+\)?$/m.exec(error.stack ?? "")?.[1];
  return `${error.name}: ${error.message}${place ? ` (${place})` : ""}`;
}
