/** `verimat list`: what the registry holds. */
import type { Registry } from "../core/plugin/registry/registry.ts";
import { registryOf } from "./catalog.ts";
import type { Command } from "./command.ts";
import { describeGenerators, describeMethods } from "./describe.ts";
import { section } from "./help.ts";
import { print } from "./output.ts";

function listJson(registry: Registry, only?: string): string {
  return JSON.stringify({
    methods: registry.methods(only).map(({ problem, name, kind }) => (
      { problem: problem.name, name, kind }
    )),
    generators: registry.generators(only).map(({ name }) => name),
  });
}

function listAll(registry: Registry): string[] {
  const sections = registry.problems().map(({ name, equation }) => {
    const methods = registry.methods(name);
    const rows = [
      ["with proof", methods.filter(({ kind }) => kind === "enclosure")],
      ["without proof", methods.filter(({ kind }) => kind !== "enclosure")],
      ["generators", registry.generators(name)],
    ] as const;
    return section(
      `${name}, ${equation}`,
      rows.filter(([, plugins]) => plugins.length > 0)
        .map(([title, plugins]) => [title.padEnd(13), plugins.map((p) => p.name).join(", ")]),
    );
  });
  return [...sections, "verimat list PROBLEM describes each, with its parameters."];
}

function listOne(registry: Registry, name: string): string[] {
  return [describeMethods(registry.methods(name)), describeGenerators(registry.generators(name))];
}

const list: Command = {
  summary: "list the methods and generators",
  usage: "[PROBLEM]",
  flags: [{ name: "json", summary: "print one JSON object" }],
  async run(call): Promise<number> {
    const registry = await registryOf(call);
    const only = call.args[0] && registry.problem(call.args[0]).name;
    const sections = only ? listOne(registry, only) : listAll(registry);
    print(call.has("json") ? listJson(registry, only) : sections.filter(Boolean).join("\n\n"));
    return 0;
  },
};
export default list;
