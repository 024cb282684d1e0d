import assert from "node:assert/strict";
import * as fc from "fast-check";
import { read, reads, refuses } from "../../../tests/formats/helpers.ts";
import { runs } from "../../../tests/oracle/runs.ts";

const M = [[1.5, -2], [3, 4000]];

Deno.test("tables as people save them give the clean matrix", async () => {
  const files = [
    "1.5,-2\n3,4000",
    "\ufeff1.5, -2\r\n3, 4000\r\n",
    "1.5,\t-2\n3,\t4000\n",
    "1,5;-2\n3;4000\n",
    "1,5;-2\n3;4.000,0\n",
    '"1,5","-2"\n"3","4000"\n',
    '1.5,-2\n3,"4,000.0"\n',
    "1,5\t-2\n3\t4000\n",
    "1,5 -2\n3,0 4000\n",
    "sep=|\n1.5|-2\n3|4000\n",
    "  3/2   \u22122 # first\n\n  3  4D+03\n",
    "1.5,-2,,\n,,,\n3,4000,,\n\n",
    ",1.5,-2\n,3,4000\n",
    "Plant 7 of 2024\n% model\n1.5 -2\n3 4000\n",
    "Results,,\n,,\nx,y,\n1.5,-2,\n3,4000,\n",
    'The 5" pipe\n1.5,-2\n3,4000\n',
    "```csv\n1.5,-2\n3,4000\n```\n",
    "### A\n1.5,-2\n3,4000\n",
    ",a,b\nr1,1.5,-2\nr2,3,4000\n",
    ",a,b\n10,1.5,-2\n20,3,4000\n",
    ",0,1\n0,1.5,-2\n1,3,4000\n",
    "     0     1\n0  1.5    -2\n1  3.0  4000\n",
    '"","V1","V2"\n"1",1.5,-2\n"2",3,4000\n',
    '"V1" "V2"\n"1" 1.5 -2\n"2" 3 4000\n',
    '"";"V1";"V2"\n"1";1,5;-2\n"2";3;4000\n',
    "\tx\ty\nx\t1.5\t-2\ny\t3\t4000\n",
    'state,"x, in m",y\n"x, in m",1.5,-2\ninflow,3,4000\n',
    '"speed\n(m/s)",y\n1.5,-2\n3,4000\n',
    "| x | y |\n|---|---|\n| 1.5 | -2 |\n| 3 | 4000 |\n",
  ];
  for (const file of files) await reads(file, M);
});

Deno.test("what was skipped is said", async () => {
  assert.deepEqual((await read(",a,b\nr1,1,2\nr2,3,4\n")).notes, [
    'm.txt: skipped line 1 as a header: ",a,b"',
    'm.txt: skipped column 1 as row labels: "r1, r2"',
  ]);
  assert.deepEqual((await read("1,2\n3,4\n")).notes, []);
});

Deno.test("square matrices that happen to count are numbers", async () => {
  await reads("0,1\n0,0\n", [[0, 1], [0, 0]]);
  await reads("0,1,2\n1,0,1\n2,1,0\n", [[0, 1, 2], [1, 0, 1], [2, 1, 0]]);
  await reads("My matrix\n1 2 3\n2 5 6\n3 1 1\n", [[1, 2, 3], [2, 5, 6], [3, 1, 1]]);
  await reads("0\n1\n", [[0], [1]]);
});

Deno.test("an ambiguous table names the flag, and the flag settles it", async () => {
  const cases = [
    ["0,1\n5,6\n7,8\n", { header: "yes" }, [[5, 6], [7, 8]]],
    ["0,1\n5,6\n7,8\n", { header: "no" }, [[0, 1], [5, 6], [7, 8]]],
    ["0,5,6\n1,7,8\n", { labels: "yes" }, [[5, 6], [7, 8]]],
    ["id,a,b\n1,5,6\n2,7,8\n", { labels: "no" }, [[1, 5, 6], [2, 7, 8]]],
    ["1,234;2\n3;4\n", { decimal: "comma" }, [[1.234, 2], [3, 4]]],
    ['"1,234",2\n3,4\n', { decimal: "point" }, [[1234, 2], [3, 4]]],
    ["1.234;2\n3;4\n", { decimal: "comma" }, [[1234, 2], [3, 4]]],
    ["1,234\t2.5\n", { decimal: "point" }, [[1234, 2.5]]],
    ["1,234\n5,678\n", { delimiter: "comma" }, [[1, 234], [5, 678]]],
    ["1,234\n", { decimal: "comma" }, [[1.234]]],
    ["1,05\n2,5\n", { decimal: "comma" }, [[1.05], [2.5]]],
  ] as const;
  for (const [file, setting, rows] of cases) {
    await refuses(file, new RegExp(`line \\d, column \\d: .*--${Object.keys(setting)[0]}`));
    await reads(file, rows.map((row) => [...row]), setting);
  }
});

Deno.test("a faulty table is refused with line and column", async () => {
  const faults = {
    "1,2,3\n4,5\n6,7,8\n": /m\.txt, line 2, column 3: the row ends/,
    "1,2\n3,4\n5": /line 3, column 2/,
    "1,2\n3,4,5\n": /line 2, column 3/,
    "1,,3\n4,5,6\n": /line 1, column 2: the entry is empty/,
    ",2,3\n4,5,6\n7,8,9\n": /line 1, column 1: the entry is empty/,
    "1\t\t3\n4\t5\t6\n": /line 1, column 2: the entry is empty/,
    "NaN,nan\n1,2\n": /line 1, column 1: "NaN" is not a finite number/,
    "1,2\n#N/A,4\n": /line 2, column 1: "#N\/A" is not a finite/,
    "1,2\n####,4\n": /line 2, column 1/,
    "1 -Inf\n1 2\n": /line 1, column 2: "-Inf" is not a finite/,
    "1x,2\n3,4\n": /line 1, column 1: "1x" is not a number/,
    "x,2\n3,4\n": /line 1, column 1: "x" is not a number/,
    "1,2\n3,1e999\n": /line 2, column 2: "1e999" is too large/,
    '1,2\n3,"4\n': /line 2, column 2/,
    "1,5;2.5\n": /has a comma, but "2.5" has a point/,
    "a,b,c\n1,2,\n3,4,\n": /line 3, column 3: the column has a header but no entries/,
    "r1,5,2\nr2,3,4\nTotal,8,6\n": /line 3, column 1: "Total" looks like a summary/,
    "a,b\n": /expected a row of numbers/,
  };
  for (const [file, message] of Object.entries(faults)) await refuses(file, message);
});

Deno.test("a random table in a random dress is read right, or a flag is asked for", async () => {
  const entry = fc.oneof(
    fc.integer({ min: -1, max: 3 }),
    fc.integer({ min: -9999, max: 9999 }).map((k) => k / 8),
  );
  const square = fc.integer({ min: 2, max: 4 }).chain((n) => {
    return fc.array(fc.array(entry, { minLength: n, maxLength: n }), {
      minLength: n,
      maxLength: n,
    });
  });
  const dress = fc.record({
    marks: fc.constantFrom(",.", ";.", ";,", "\t.", "\t,", " ."),
    header: fc.boolean(),
    labels: fc.boolean(),
    quotes: fc.constantFrom("", '"'),
    title: fc.constantFrom("", "A model of order 4\n", "# 1 2\n\n"),
    trailing: fc.boolean(),
  });
  const property = fc.asyncProperty(square, dress, async (rows, { marks, quotes, ...has }) => {
    const cells = rows.map((row, i) => [
      ...has.labels ? [`r${i}`] : [],
      ...row.map((x) => String(x).replace(".", marks[1])),
    ]);
    if (has.header) cells.unshift(cells[0].map((_, j) => `c${j}`));
    const lines = cells.map((row) => row.map((cell) => quotes + cell + quotes).join(marks[0]));
    const file = has.title + lines.map((line) => line + (has.trailing ? marks[0] : "")).join("\n");
    await reads(file, rows).catch(() => refuses(file, /pass --(decimal|delimiter)/));
  });
  await fc.assert(property, { seed: 1, numRuns: runs(1000) });
});
