/**
 * The messages of `verimat serve`. A frame is the 8 bytes `@verimat`; two doubles, the lengths in
 * bytes of what follows; JSON; and doubles, all little-endian. In the JSON, `{"double_at": k}`
 * stands for double k, and `{"doubles_at": k, "count": n}` for n of them from there on. So planes
 * cross without conversion, and numbers exactly even where JSON is read or written carelessly.
 */

const MARK = "@verimat", encoder = new TextEncoder(), decoder = new TextDecoder();
const HEAD_BYTES = 24;

/** A frame as it was read. */
export interface Frame {
  readonly text: Uint8Array<ArrayBuffer>;
  readonly doubles: Uint8Array<ArrayBuffer>;
}

/** The bytes of a message, in parts. Its `Float64Array`s are not copied. */
export function pack(message: object): Uint8Array[] {
  const planes: Float64Array[] = [];
  let count = 0;
  const place = (plane: Float64Array): number => {
    planes.push(plane);
    return (count += plane.length) - plane.length;
  };
  const text = encoder.encode(JSON.stringify(message, (_, x) => {
    if (x instanceof Float64Array) return { doubles_at: place(x), count: x.length };
    const isDelicate = typeof x === "number" && !Number.isSafeInteger(x);
    return isDelicate ? { double_at: place(Float64Array.of(x)) } : x;
  }));
  const parts = [encoder.encode(MARK), Float64Array.of(text.length, 8 * count), text, ...planes];
  return joinedIfSmall(parts.map((x) => new Uint8Array(x.buffer, x.byteOffset, x.byteLength)));
}

/** Each write wakes the client, which costs more than copying this much. */
const SMALL_BYTES = 65536;

function joinedIfSmall(parts: Uint8Array[]): Uint8Array[] {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  if (length > SMALL_BYTES) return parts;
  const whole = new Uint8Array(length);
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return [whole];
}

/** The message in a frame. */
export function unpack({ text, doubles }: Frame): unknown {
  const all = new Float64Array(doubles.buffer);
  return JSON.parse(decoder.decode(text), (_, x) => {
    if (x?.double_at !== undefined) return all[x.double_at];
    return x?.doubles_at === undefined ? x : all.subarray(x.doubles_at, x.doubles_at + x.count);
  });
}

/** The next frame, or why there is none. `read` fills a part of a buffer, as `readSync` does. */
export function readFrame(read: (into: Uint8Array) => number | null): Frame | "end" | "foreign" {
  const take = (length: number): Uint8Array<ArrayBuffer> | undefined => {
    const bytes = new Uint8Array(length);
    for (let at = 0, got; at < length; at += got) if (!(got = read(bytes.subarray(at)))) return;
    return bytes;
  };
  const head = take(HEAD_BYTES);
  if (!head) return "end";
  if (decoder.decode(head.subarray(0, MARK.length)) !== MARK) return "foreign";
  const [text, doubles] = Array.from(new Float64Array(head.buffer, MARK.length), take);
  return text && doubles ? { text, doubles } : "end";
}
