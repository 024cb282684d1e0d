/** A system in any of the forms in which it can be given. */
import type { Given } from "../../../core/plugin/mod.ts";
import type { Draft } from "../system.ts";
import { readDefinition } from "./definition.ts";
import { readEquationFile } from "./equation_file.ts";
import { readJsonSystem } from "./json_system.ts";

function readText(name: string, text: string): Draft {
  // No line of an equation file can begin with a brace.
  const isJson = /^[^\S\n]*\{/m.test(text);
  return (isJson ? readJsonSystem : readEquationFile)(name, text);
}

/** Reads a file, a text or an object. `size` is that of a start or a box that was given beside it. */
export function readSystem({ document, object }: Given, size?: number): Draft {
  if (document) return readText(document.name, document.text);
  return typeof object === "string" ? readText("the system", object) : readDefinition(object, size);
}
