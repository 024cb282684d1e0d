/** The object that `--json` prints. */
import { resultFields } from "../core/formats/write/json_write.ts";
import type { Answer } from "../core/plugin/run/answer.ts";

/** One line of JSON. Its enclosures hold both read as doubles and read as exact decimals. */
export function answerJson({ summary, outcome }: Answer): string {
  const words = JSON.stringify(summary);
  return outcome.status === "failed" ? words : `${words.slice(0, -1)},${resultFields(outcome)}}`;
}
