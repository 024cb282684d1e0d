import { reads, refuses } from "../../../tests/formats/helpers.ts";

const matrix = (body: string) => `# name: A\n# type: matrix\n# rows: 2\n# columns: 2\n${body}`;

Deno.test("faulty Octave text is refused with variable, line and column", async () => {
  await refuses(matrix(" 1 2\n"), /m\.txt:A, line 6, column 1: it ends after 1 of 2/);
  await refuses(matrix(" 1 2\n 3\n"), /line 6, column 2: expected 2 numbers/);
  await refuses(matrix(" 1 2\n 3 4\n 5 6\n"), /line 7.*more lines/);
  await refuses(matrix(" 1 NA\n 3 4\n"), /line 5, column 2: "NA" is not a finite/);
});

Deno.test("a struct's member does not replace the variable of its name", async () => {
  const struct = "# name: s\n# type: scalar struct\n# ndims: 2\n 1 1\n# length: 1\n";
  const file = matrix(" 1 2\n 3 4\n") + struct + matrix(" 5 6\n 7 8\n");
  await reads(file, [[1, 2], [3, 4]], { picked: "A" });
});
