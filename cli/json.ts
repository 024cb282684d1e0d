/** The object that `--json` prints. */
import type { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { jsonFields } from "../core/formats/write/json_write.ts";
import type { Answer } from "../core/plugin/run/answer.ts";
import { plainBall } from "../core/plugin/run/plain.ts";

function extrasJson(extras: Readonly<Record<string, BallMatrix>>): string {
  const members = Object.entries(extras).map(([name, x]) =>
    `${JSON.stringify(name)}:{${jsonFields(x)}}`
  );
  return `{${members.join(",")}}`;
}

/** One line of JSON. Its enclosures hold both read as doubles and read as exact decimals. */
export function answerJson({ summary, outcome }: Answer): string {
  const fields = [JSON.stringify(summary).slice(1, -1)];
  if (outcome.status !== "failed") fields.push(jsonFields(outcome.value));
  if (outcome.status === "verified") {
    // Not by jsonFields, which widens.
    if (outcome.region) fields.push(`"region":${JSON.stringify(plainBall(outcome.region))}`);
    if (outcome.extras) fields.push(`"extras":${extrasJson(outcome.extras)}`);
  }
  return `{${fields.join(",")}}`;
}
