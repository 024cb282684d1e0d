/** Results as tables. Charts and pages are loaded apart, for the sake of their heavy packages. */
export {
  checkReplaceable,
  readManifest,
  readResults,
  readRows,
  type Results,
  writeManifest,
  writeRows,
} from "./table/results.ts";
export { tabulateRows, toLatex, toMarkdown } from "./table/table.ts";
