import assert from "node:assert/strict";
import { inflateSync } from "node:zlib";
import { fromRows, tabulate } from "../../linalg/dense/matrix.ts";
import { toPdf, toPng, toSvg } from "./canvas.ts";
import { pictureOf } from "./draw_figure.ts";
import { figuresOf } from "./figures.ts";
import { clipped, spreadOut } from "./geometry.ts";
import { worstInBlocks, writeHeatMap } from "./heat_map.ts";

const rows = ["newton", "<second> & co"].flatMap((label, k) =>
  [1, 2].map((n) => ({ label, n, input: "g", status: "verified", error: n * k }))
);
const picture = (kind, y) => pictureOf(figuresOf([{ kind, x: "n", y }], rows)[0]);

Deno.test("an SVG has its labels as text and each series in its own look", () => {
  for (const kind of ["line", "scatter", "bar"]) {
    const svg = toSvg(picture(kind, "error"));
    for (const text of ["relative error", "n", "newton", "&#60;second&#62; &#38; co"]) {
      assert.ok(svg.includes(`>${text}</text>`), `${kind}: ${text}`);
    }
    assert.match(svg, kind === "line" ? /stroke="#0072b2"[^>]*dasharray="7,3"/ : /"#0072b2"/);
    assert.doesNotMatch(svg, /NaN|undefined|Infinity/);
  }
  assert.match(toSvg(picture("line", "digits")), /No results to draw/);
});

Deno.test("a heat table has each value, and a PDF its font", () => {
  const drawn = picture("heat", "error");
  assert.match(toSvg(drawn), />2.0e0<\/text>[^]*>n = 2<\/text>/);
  assert.match(Buffer.from(toPdf(drawn)).toString("latin1"), /^%PDF[^]*DejaVuSans[^]*%%EOF/);
});

Deno.test("lines stay within the axes, and markers that coincide part", () => {
  const box = { x: 0, y: 0, width: 100, height: 100 };
  const pieces = clipped([[0, 50], [50, 150], [100, 50], null, [9, 9], [9, 20]], box);
  assert.deepEqual(
    pieces.map((piece) => piece.flat().map(Math.round)),
    [[0, 50, 25, 100], [75, 100, 100, 50], [9, 9, 9, 20]],
  );
  const markers = [[100, 5], [100, 6], [100, 50]].map((at, series) => ({ series, at }));
  assert.deepEqual(spreadOut(markers, box).map(({ at }) => at), [[93, 5], [100, 6], [100, 50]]);
});

Deno.test("a PNG decodes to the series' colors on white", () => {
  const drawn = picture("line", "error"), png = Buffer.from(toPng(drawn));
  const chunk = (type) => {
    const at = png.indexOf(type);
    return png.subarray(at + 4, at + 4 + png.readUint32BE(at - 4));
  };
  const width = chunk("IHDR").readUint32BE(0), pixels = inflateSync(chunk("IDAT"));
  assert.deepEqual([width, pixels.length], [2 * drawn.width, (width + 1) * 2 * drawn.height]);
  const palette = chunk("PLTE").toString("hex").match(/.{6}/g);
  assert.equal(palette[pixels[1]], "ffffff");
  assert.ok(pixels.filter((index) => palette[index] === "0072b2").length > 500);
});

Deno.test("a heat map never hides a bad entry", () => {
  const blocks = worstInBlocks(tabulate(600, 500, (i, j) => i === 599 && j === 1 ? 2.9 : 15.5));
  assert.deepEqual([blocks[119][0], blocks.flat().filter((x) => x !== 15).length], [2, 1]);
  const path = Deno.makeTempFileSync({ suffix: ".svg" }), digits = fromRows([[NaN, Infinity]]);
  writeHeatMap(path, digits, { title: "t" });
  assert.match(Deno.readTextFileSync(path), /rgb\(68,1,84\).*h240v240.*\n.*rgb\(253,231,37\)/);
  Deno.removeSync(path);
  assert.throws(() => writeHeatMap("map.jpg", digits, { title: "t" }), /\.png, \.svg or \.pdf/);
});
