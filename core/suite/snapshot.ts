/** The contents of a value as text, to tell whether it changed. Functions all look alike. */
export function snapshot(value: unknown, seen: Set<unknown> = new Set()): string {
  if (typeof value === "function") return "function";
  if (typeof value !== "object" || value === null) return String(value);
  if (ArrayBuffer.isView(value)) return `[${value}]`;
  if (seen.has(value)) return "seen";
  seen.add(value);
  const entries = value instanceof Map || value instanceof Set
    ? [...value.entries()]
    : Object.entries(value);
  return `{${entries.map(([key, part]) => `${key}:${snapshot(part, seen)}`)}}`;
}
