/** The bytes that a text in base64 stands for. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  // Deno loads a script for `atob`, which a small problem would notice.
  const builtIn = (Uint8Array as { fromBase64?: typeof fromBase64 }).fromBase64;
  if (builtIn) return builtIn(text);
  const letters = atob(text), bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
  return bytes;
}
