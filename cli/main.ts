/** The `verimat` command. docs/cli.md lists the exit statuses. */
import { complaintAndStatus } from "./complaint.ts";
import { dispatch } from "./dispatch.ts";
import { warn } from "./output.ts";

try {
  Deno.exit(await dispatch(Deno.args));
} catch (error) {
  const [complaint, status] = complaintAndStatus(error);
  warn(`verimat: ${complaint}`);
  Deno.exit(status);
}
