import { serve } from "../core/experiment/run/serve.ts";
import type { Command } from "./command.ts";
import { loadRegistry } from "./registry.ts";

const worker: Command = {
  summary: "serve `verimat run` as its child process",
  usage: "",
  flags: [],
  async run(): Promise<number> {
    // The parent has given the notices.
    await serve((plugins) => loadRegistry(plugins, true));
    return 0;
  },
};
export default worker;
