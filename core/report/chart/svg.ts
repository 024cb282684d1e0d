/**
 * The part of a canvas context that charts use, recorded as SVG. The canvas library's own SVG turns
 * every dash into a polygon and places every letter, which is five times as large and hard to edit.
 */

const ANCHORS: Readonly<Record<string, string>> = { center: "middle", right: "end" };

function short(x: number): number {
  return Math.round(10 * x) / 10;
}

/** Text as XML. Control characters, which XML cannot hold, become spaces. */
export function escapeMarkup(text: unknown): string {
  return String(text).replace(/[^\P{Cc}\n\t]/gu, " ")
    .replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}

/** The attributes that paint with a color, which may be `#rrggbbaa`. */
function paint(kind: "fill" | "stroke", color: string): string {
  const [, rgb = color, alpha = "ff"] = /^(#\w{6})(\w\w)$/.exec(color) ?? [];
  const opacity = alpha === "ff" ? "" : ` ${kind}-opacity="${short(parseInt(alpha, 16) / 255)}"`;
  return alpha === "00" ? "" : ` ${kind}="${rgb}"${opacity}`;
}

/** Markup, or a path or text, which share their attributes with neighbors that have the same. */
type Element = { style: string; path?: string; text?: string } | string;

/** Only text can be rotated, and nothing is clipped: charts keep their points within the axes. */
export class SvgContext {
  fillStyle = "#000000";
  strokeStyle = "#000000";
  lineWidth = 1;
  font = "10px sans-serif";
  textAlign = "left";
  dash: readonly number[] = [];
  origin = { x: 0, y: 0, angle: 0 };
  readonly #saved: object[] = [];
  readonly #elements: Element[] = [];
  #inSeries = false;
  #path = "";

  /** Only a `live` picture, which is for the report's page, records series and hints. */
  constructor(private readonly live: boolean) {}

  /** What follows belongs to a series, or to none. With a label, it is its entry in the legend. */
  series(index?: number, label?: string): void {
    if (!this.live) return;
    if (this.#inSeries) this.#elements.push("</g>");
    this.#inSeries = index !== undefined;
    const button = `role="button" tabindex="0" aria-pressed="true" aria-label="${
      escapeMarkup(label)
    }" data-toggle`;
    if (this.#inSeries) {
      this.#elements.push(`<g ${label === undefined ? "data-series" : button}="${index}">`);
    }
  }

  /** A text that shows when the pointer is near a place. */
  hint([x, y]: readonly [number, number], text: string): void {
    if (!this.live) return;
    const title = `<title>${escapeMarkup(text)}</title>`;
    this.#elements.push(`<circle cx="${short(x)}" cy="${short(y)}" r="5">${title}</circle>`);
  }

  save(): void {
    this.#saved.push({ ...this });
  }

  restore(): void {
    Object.assign(this, this.#saved.pop());
  }

  translate(x: number, y: number): void {
    this.origin = { ...this.origin, x: this.origin.x + x, y: this.origin.y + y };
  }

  rotate(angle: number): void {
    this.origin = { ...this.origin, angle: this.origin.angle + angle };
  }

  setLineDash(dash: readonly number[]): void {
    this.dash = dash;
  }

  beginPath(): void {
    this.#path = "";
  }

  #at(x: number, y: number): string {
    return `${short(this.origin.x + x)} ${short(this.origin.y + y)}`;
  }

  moveTo(x: number, y: number): void {
    this.#path += `M${this.#at(x, y)}`;
  }

  lineTo(x: number, y: number): void {
    this.#path += `${this.#path ? "L" : "M"}${this.#at(x, y)}`;
  }

  closePath(): void {
    this.#path += "Z";
  }

  /** Always the full circle. */
  arc(x: number, y: number, radius: number): void {
    const r = short(radius), half = `a${r} ${r} 0 1 0`;
    this.#path += `M${this.#at(x - r, y)}${half} ${2 * r} 0${half} ${-2 * r} 0`;
  }

  rect(...[x, y, width, height]: number[]): void {
    this.#path += `M${this.#at(x, y)}h${short(width)}v${short(height)}h${short(-width)}Z`;
  }

  #add(style: string): void {
    const last = this.#elements.at(-1), path = this.#path;
    if (!style || !path) return;
    const outlines = typeof last === "object" && last.path === path && style.startsWith(" stroke");
    if (outlines && !last.style.includes("stroke")) last.style += style;
    else this.#elements.push({ style, path });
  }

  fill(): void {
    this.#add(paint("fill", this.fillStyle));
  }

  stroke(): void {
    const width = this.lineWidth === 1 ? "" : ` stroke-width="${this.lineWidth}"`;
    const dash = this.dash.length > 0 ? ` stroke-dasharray="${this.dash}"` : "";
    const style = paint("stroke", this.strokeStyle);
    this.#add(style && style + width + dash);
  }

  fillRect(...box: number[]): void {
    this.beginPath();
    this.rect(...box);
    this.#add(`${paint("fill", this.fillStyle)} shape-rendering="crispEdges"`);
  }

  fillText(text: string, x: number, y: number): void {
    const size = Number(/([\d.]+)px/.exec(this.font)![1]), { origin } = this;
    const anchor = ANCHORS[this.textAlign] ? ` text-anchor="${ANCHORS[this.textAlign]}"` : "";
    const turn = ` transform="rotate(${short(origin.angle * 180 / Math.PI)} ${this.#at(0, 0)})"`;
    const place = `x="${short(origin.x + x)}" y="${short(origin.y + y)}"`;
    this.#elements.push({
      style: ` font-size="${size}"${anchor}${paint("fill", this.fillStyle)}`,
      text: `<text ${place}${origin.angle ? turn : ""}>${escapeMarkup(text)}</text>`,
    });
  }

  /** The file of what was drawn. Elements that follow each other in one style are joined. */
  toSvg({ width, height }: { width: number; height: number }, fontFamily: string): string {
    const styleAt = (i: number): string | undefined => {
      const element = this.#elements[i];
      return typeof element === "object" ? element.style : undefined;
    };
    const body = this.#elements.map((element, i) => {
      if (typeof element === "string") return `${element}\n`;
      const { style, path, text } = element;
      const [opening, closing] = path ? [`<path${style} d="`, '"/>\n'] : [`<g${style}>`, "</g>\n"];
      return (styleAt(i - 1) === style ? "" : opening) + (path ?? text) +
        (styleAt(i + 1) === style ? "" : closing);
    });
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
      `viewBox="0 0 ${width} ${height}" fill="none" stroke-linejoin="round" ` +
      `font-family="${fontFamily}">\n${body.join("")}</svg>\n`;
  }
}
