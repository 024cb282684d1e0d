import assert from "node:assert/strict";
import { InputError } from "../core/errors.ts";
import { param } from "../core/plugin/define/params.ts";
import { assignments, checkArgumentCount, parse, preview } from "./parse.ts";

const FLAGS = [
  { name: "time", value: "T", summary: "" },
  { name: "json", summary: "" },
  { name: "param", value: "NAME=VALUE", repeat: true, summary: "" },
];
const read = (line) => parse("verimat x", line.split(" ").filter(Boolean), FLAGS);

function refuses(action, message) {
  assert.throws(action, (error) => error instanceof InputError && message.test(error.message));
}

Deno.test("flags may stand anywhere, and values may be negative", () => {
  const call = read("--json a --time -1 - --param p=1 --param=q=a=b -- --c");
  assert.deepEqual(call.args, ["a", "-", "--c"]);
  assert.deepEqual([call.has("json"), call.has("help"), call.text("time")], [true, false, "-1"]);
  assert.deepEqual(assignments(call), { p: "1", q: "a=b" });
  assert.deepEqual(read("-[1;2] -2 -eye(2) -pi/2").args, ["-[1;2]", "-2", "-eye(2)", "-pi/2"]);
  assert(read("-h").has("help"));
});

Deno.test("wrong flags are refused with the cause", () => {
  refuses(() => read("--jsn"), /Unknown flag --jsn.*--json/);
  refuses(() => read("--time"), /--time needs a value/);
  refuses(() => read("--time --json"), /--time needs a value/);
  refuses(() => read("--time="), /--time needs a value/);
  refuses(() => read("--json=no"), /takes no value/);
  refuses(() => read("--time 1 --time 2"), /given twice/);
  refuses(() => assignments(read("--param p")), /expected NAME=VALUE/);
  refuses(() => assignments(read("--param p=1 --param p=2")), /p is given twice/);
  refuses(() => read("--time x").checked("time", param.number(1, "")), /--time.*a number/);
  refuses(() => parse("verimat x", [], [...FLAGS, FLAGS[1]]), /two flags named --json/);
});

Deno.test("the count of arguments follows the usage line", () => {
  checkArgumentCount("x", "A B...", read("1 2 3"));
  checkArgumentCount("x", "[A]", read(""));
  refuses(() => checkArgumentCount("x", "A B...", read("1")), /Missing argument B/);
  refuses(() => checkArgumentCount("x", "[A]", read("1 2")), /Unexpected argument "2"/);
});

Deno.test("plugins are found before the command is known", () => {
  const call = preview(["--plugin", "a.ts", "mine", "--unknown", "--plugin=b.ts"]);
  assert.deepEqual([call.args, call.all("plugin")], [["mine"], ["a.ts", "b.ts"]]);
});
