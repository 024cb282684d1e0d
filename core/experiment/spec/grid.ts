/** The axes of a spec's entry, and the points that they span. */
import { type Params, type ParamValue, resolveParams } from "../../plugin/define/params.ts";
import type { SpecFile } from "./spec.ts";
import type { Path } from "./spec_schema.ts";

/** Values by name. */
export type Point = Readonly<Record<string, ParamValue>>;

/** A larger grid is taken for a mistake. */
export const MAX_CELLS = 100_000;

/** What may be set in one entry of a spec. */
export interface Entry {
  readonly path: Path;
  /** Whose parameters they are, for errors. */
  readonly owner: string;
  readonly params: Params;
  /** The keys written there, each with a value or a list. */
  readonly given: Readonly<Record<string, unknown>>;
}

/** How many points the lists among the values span. */
export function countPoints(given: Readonly<Record<string, unknown>>): number {
  return Object.values(given).reduce<number>((n, x) => n * (Array.isArray(x) ? x.length : 1), 1);
}

/** Every combination of the checked values, the last axis varying fastest. No defaults. */
export function expand(file: SpecFile, { path, owner, params, given }: Entry): Point[] {
  let points: Point[] = [{}];
  for (const [key, axis] of Object.entries(given)) {
    const name = Object.hasOwn(params, key) ? key : Object.keys(params).find(
      (other) => other.replaceAll("-", "_") === key,
    ) ?? key;
    const values = (Array.isArray(axis) ? axis : [axis]).map((value, i) => {
      const place = Array.isArray(axis) ? [...path, key, i] : [...path, key];
      const keepsDigits = params[name]?.type === "text" && typeof value === "number";
      const raw = keepsDigits ? file.typed(place) : value;
      return file.at(place, () => resolveParams(owner, params, { [name]: raw })[name]);
    });
    points = points.flatMap((point) => values.map((value) => ({ ...point, [name]: value })));
  }
  return points;
}

/** The part of a point whose names pass a test. */
export function pick(point: Point, keep: (name: string) => boolean): Point {
  return Object.fromEntries(Object.entries(point).filter(([name]) => keep(name)));
}

/** A point as the CSV shows it: `nodes=21 slices=2`. */
export function formatPoint(point: Point): string {
  return Object.entries(point).map(([name, value]) =>
    `${name}=${/^[^\s"]+$/.test(String(value)) ? value : JSON.stringify(value)}`
  ).join(" ");
}

/** The inverse of `formatPoint`, with every value as text. */
export function parsePoint(text: string): Map<string, string> {
  const pairs = text.matchAll(/([^\s=]+)=("(?:[^"\\]|\\.)*"|[^\s"]+)/g);
  const unquote = (value: string): string =>
    value[0] === '"' ? value.slice(1, -1).replace(/\\(["\\])/g, "$1") : value;
  return new Map([...pairs].map(([, name, value]) => [name, unquote(value)]));
}
