import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { decodeText } from "./text.ts";

const TEXT = "größe,€\n1,2\n";

Deno.test("every encoding gives the same text", () => {
  for (const mark of ["", "\ufeff"]) {
    const utf16 = () => Buffer.from(mark + TEXT, "utf16le");
    for (const bytes of [Buffer.from(mark + TEXT), utf16(), utf16().swap16()]) {
      assert.equal(decodeText(bytes, "f"), TEXT);
    }
  }
  const utf32 = () => Buffer.from(Uint32Array.from("\ufeff" + TEXT, (c) => c.charCodeAt(0)).buffer);
  for (const bytes of [utf32(), utf32().swap32()]) assert.equal(decodeText(bytes, "f"), TEXT);
  assert.equal(decodeText(Buffer.from(TEXT.replace("€", "\x80"), "latin1"), "f"), TEXT);
});

Deno.test("every line end becomes a line feed", () => {
  assert.equal(decodeText(Buffer.from("a\r\nb\rc\n\x1a"), "f"), "a\nb\nc\n");
});

Deno.test("UTF-16 that is cut short is refused", () => {
  const bytes = Buffer.from("\ufeff" + TEXT, "utf16le").subarray(0, -1);
  assert.throws(() => decodeText(bytes, "f"), /Cannot read f: it is cut short/);
});
