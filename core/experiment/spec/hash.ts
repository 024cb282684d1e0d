import { createHash } from "node:crypto";

/** 96 bits of the SHA-256 of the parts, in hexadecimal. */
export function hashBytes(
  parts: readonly (string | Uint8Array | Int32Array | Float64Array)[],
): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("hex").slice(0, 24);
}

/** The hash of JSON data, whatever the order of its keys. */
export function hashData(...data: unknown[]): string {
  const sorted = (_: string, value: unknown): unknown =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1))
      : value;
  return hashBytes([JSON.stringify(data, sorted)]);
}
