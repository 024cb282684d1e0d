/**
 * Imports that Deno cannot see in advance. It would otherwise resolve every command, plugin and npm
 * package at each start. Paths are relative to the product's root and have no extension, since the
 * npm package holds the same tree as JavaScript.
 */

const EXTENSION = import.meta.url.slice(import.meta.url.lastIndexOf("."));

/** The address of one of the product's modules. */
export function moduleUrl(path: string): string {
  return new URL(`../${path}${EXTENSION}`, import.meta.url).href;
}

/** One of the product's modules. */
export function importModule<T>(path: string): Promise<T> {
  return import(moduleUrl(path));
}

/** The default export of one of the product's modules. */
export async function importDefault<T>(path: string): Promise<T> {
  return (await importModule<{ default: T }>(path)).default;
}
