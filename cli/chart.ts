import { InputError } from "../core/errors.ts";
import { lockFolder } from "../core/experiment/results/lock.ts";
import { checkCharts } from "../core/experiment/spec/check_charts.ts";
import { SpecFile } from "../core/experiment/spec/spec.ts";
import { readText } from "../core/formats/read/files.ts";
import { readResults } from "../core/report/mod.ts";
import type { Command } from "./command.ts";
import { draw } from "./experiment/finish.ts";

const chart: Command = {
  summary: "redraw the charts and the report of a run, without rerunning it",
  usage: "DIR",
  flags: [{ name: "spec", value: "FILE", summary: "take the title and charts from this spec" }],
  async run(call): Promise<number> {
    const [folder] = call.args, path = call.text("spec"), results = readResults(folder);
    const { spec_name, spec, problem } = results.manifest;
    const file = path ? new SpecFile(path, readText(path)) : new SpecFile(spec_name, spec);
    if (file.spec.problem !== problem) {
      throw new InputError(`Cannot draw: ${folder} is of ${problem}, not ${file.spec.problem}`);
    }
    if (path) checkCharts(file, results.rows);
    using _lock = await lockFolder(folder);
    await draw(folder, results, file.spec);
    return 0;
  },
};
export default chart;
