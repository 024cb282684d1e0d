/** The shape of a spec. What depends on the plugins is checked when the grid is planned. */
import { z } from "zod";
import { InputError } from "../../errors.ts";

const scalar = z.union([z.string(), z.number(), z.boolean()]);
const axis = z.union([scalar, z.array(scalar).min(1)]);
const label = z.union([z.string().min(1), z.number()]).transform(String);
const scale = z.enum(["linear", "log"]);
const limits = z.tuple([z.number().nullable(), z.number().nullable()])
  .refine(([low, high]) => (low ?? -Infinity) < (high ?? Infinity), "expected the lower end first")
  .describe("The ends of the axis. Null leaves one to the values.");
const pixels = z.int().min(200).max(2400).describe("The size of one panel in pixels.");
const matrix = z.union([z.array(z.unknown()), z.record(z.string(), z.unknown()), z.string()]);

/** The files that a chart can be written as. */
export const CHART_FORMATS = ["png", "svg", "pdf"] as const;

const input = z.object({
  generator: z.string().optional().describe("A generator, as `verimat list` names it."),
  file: z.string().optional().describe("One file, relative to the spec."),
  files: z.record(z.string(), z.string()).optional().describe("A file for each operand."),
  matrices: z.record(z.string(), matrix).optional().describe("Each operand, written out."),
  start: z.union([matrix, scalar]).optional().describe("The start: a file, or written out."),
  label: label.optional().describe("The input's name in tables and charts."),
  draws: z.int().min(1).optional().describe("How many inputs to draw, each with its own seed."),
  methods: z.array(label).min(1).optional().describe("Run only these methods or labels."),
}).catchall(axis.describe("A parameter or option. A list is an axis of the grid."));

const method = z.object({
  name: z.string().describe("A method, as `verimat list` names it, or any name for a program."),
  label: label.optional().describe("The method's name in tables and legends."),
  max_n: z.int().min(1).optional().describe("Skip inputs larger than this."),
  command: axis.optional().describe("A program that speaks the protocol, and its arguments."),
  python: axis.optional().describe("A Python function, as FILE:FUNCTION."),
  octave: axis.optional().describe("An Octave function, as FILE or FILE:FUNCTION."),
  interpreter: axis.optional().describe("The executable for `python` or `octave`."),
}).catchall(axis.describe("A parameter. A list is an axis of the grid."));

const chart = z.strictObject({
  kind: z.enum([
    "line",
    "scatter",
    "bar",
    "heat",
    "histogram",
    "history",
    "profile",
    "entry-errors",
    "digit-histogram",
  ])
    .default("line"),
  name: z.string().regex(/^\w[\w.-]{0,79}$/, "expected at most 80 letters, digits, _, . and -")
    .optional().describe("The name of the chart's files."),
  title: label.optional(),
  x: z.string().optional().describe("A column of results.csv, or a parameter."),
  y: z.string().optional().describe("A numeric column of results.csv."),
  scale: scale.optional().describe("The scale of y."),
  x_scale: scale.optional(),
  x_label: label.optional(),
  y_label: label.optional(),
  x_limits: limits.optional(),
  y_limits: limits.optional(),
  width: pixels.optional(),
  height: pixels.optional(),
  spread: z.boolean().optional().describe("Whether to draw whiskers. Default: true."),
  threshold: z.number().positive().optional()
    .describe("The relative error up to which a profile counts an input as solved. Default: 1e-8."),
  where: z.record(z.string(), axis).optional().describe("Draw only rows with these values."),
  series: z.string().optional().describe("What the legend tells apart. Default: label."),
  panels: z.string().optional().describe("One panel for each value of this column, or none."),
  split: z.string().optional().describe("One chart for each value of this column."),
});

const spec = z.strictObject({
  version: z.literal(1).optional().describe("The version of the spec format."),
  title: label.optional(),
  problem: z.string().describe("A problem, as `verimat list` names it."),
  plugins: z.array(z.string()).default([])
    .describe("Plugin files or modules. They are code, and run with your permissions."),
  seed: z.int().default(1),
  repeats: z.int().min(1).max(10_000).default(1).describe("Timed runs of each cell."),
  warmup: z.union([z.number().min(0), z.boolean()]).transform(Number).default(1)
    .describe("A first run that takes fewer seconds than this is not timed. 0 times all."),
  timeout: z.number().positive().max(2_000_000).default(3600).describe("Seconds for one run."),
  memory_mb: z.int().min(200).optional().describe("Megabytes that a child process may hold."),
  digits: z.number().min(1).max(1000).default(15).describe(
    "The normwise digits that auto aims at.",
  ),
  condition: z.boolean().default(true).describe("Whether to compute condition numbers."),
  inputs: z.array(input).min(1),
  methods: z.array(z.union([z.string(), method])).min(1),
  charts: z.array(chart).default([]),
  formats: z.array(z.enum(CHART_FORMATS)).min(1).default([...CHART_FORMATS])
    .describe("The files that each chart is written as."),
}).meta({ title: "verimat experiment" });

/** A spec with its defaults filled in. */
export type Spec = z.output<typeof spec>;
/** One entry of `inputs`. */
export type InputSpec = z.output<typeof input>;
/** One entry of `charts`. */
export type ChartSpec = z.output<typeof chart>;
/** The keys and indices that lead to a place in a spec. */
export type Path = readonly PropertyKey[];

/** The JSON Schema of specs, for editors. */
export function specJsonSchema(): string {
  return JSON.stringify(z.toJSONSchema(spec, { io: "input", target: "draft-7" }), null, 2);
}

function explain(issue: z.core.$ZodIssue): { path: Path; message: string } {
  if (issue.code === "unrecognized_keys") {
    const keys = Object.keys((issue.path.length > 0 ? chart : spec).shape).join(", ");
    const message = `unknown key "${issue.keys[0]}"; the choices are: ${keys}`;
    return { path: [...issue.path, issue.keys[0]], message };
  }
  const key = issue.path.findLast((step) => typeof step === "string") ?? "the spec";
  if (issue.code !== "invalid_union") {
    const missing = issue.code === "invalid_type" && issue.input === undefined;
    const cause = issue.message.replace(/^(Invalid (input|option)|Too \w+): /, "");
    return { path: issue.path, message: missing ? `${key} is missing` : `${key}: ${cause}` };
  }
  const causes = issue.errors.flat();
  const deep = causes.find((cause) => cause.path.length > 0 || cause.code !== "invalid_type");
  if (deep) return explain({ ...deep, path: [...issue.path, ...deep.path] });
  const kinds = new Set(causes.flatMap((cause) => "expected" in cause ? [cause.expected] : []));
  return { path: issue.path, message: `${key}: expected ${[...kinds].join(" or ")}` };
}

/** Checks parsed YAML. `place` says where a path is, for the message of the `InputError`. */
export function checkSpec(data: unknown, place: (path: Path) => string): Spec {
  const result = spec.safeParse(data, { reportInput: true });
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelled key is the cause of the missing one.
  const first = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const { path, message } = explain(first);
  throw new InputError(`${place(path)}: ${message}`);
}
