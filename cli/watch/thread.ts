/** The thread that watches a computation: it draws the status line, hears Ctrl-C and guards memory. */
import { showStatus, warn } from "../output.ts";
import { Board } from "./board.ts";
import { formatLimit, isGranted, type Limit, systemLimit } from "./limits.ts";

/** What the thread is told. */
export interface Orders {
  readonly buffer: SharedArrayBuffer;
  readonly title: string;
  /** When the computation began, by `Date.now`. */
  readonly start: number;
  /** The system's by default. */
  readonly limit?: Limit;
}

const QUIET_SECONDS = 2, TICK_MS = 50;
/** What can be filled between two ticks, as a share of the limit and in bytes, whichever is less. */
const HEADROOM = { share: 0.05, bytes: 200e6 };
/** One Ctrl-C can arrive twice: from the terminal, and from the npm command. */
const ECHO_MS = 250;

function guardMemory(board: Board, title: string, limit: Limit): void {
  const ceiling = limit.bytes - Math.min(HEADROOM.share * limit.bytes, HEADROOM.bytes);
  if (!isGranted("run")) return;
  setInterval(() => {
    if (Deno.memoryUsage().rss < ceiling) return;
    board.draw(() => {
      showStatus("");
      warn(`verimat: ${title} ran out of memory: ${formatLimit(limit)}`);
      // A thread cannot set the exit status.
      Deno.kill(Deno.pid, "SIGKILL");
    });
  }, TICK_MS);
}

/** Takes the first Ctrl-C once the computation listens. The next one ends the process. */
function hearInterrupt(board: Board): void {
  const hear = (): void => {
    if (!board.interrupted) setTimeout(() => Deno.removeSignalListener("SIGINT", hear), ECHO_MS);
    board.interrupt();
  };
  if (board.listening) Deno.addSignalListener("SIGINT", hear);
  else setTimeout(() => hearInterrupt(board), TICK_MS);
}

function drawStatus(board: Board, { title, start }: Orders): void {
  let shown = "";
  setInterval(() => {
    const seconds = Math.floor((Date.now() - start) / 1000);
    const line = `${title}, ${seconds} s: ${board.interrupted ? "stopping" : board.stage}`;
    if (seconds >= QUIET_SECONDS && line !== shown) board.draw(() => showStatus(shown = line));
  }, 2 * TICK_MS);
}

addEventListener("message", (event) => {
  const orders: Orders = (event as MessageEvent).data, board = new Board(orders.buffer);
  guardMemory(board, orders.title, orders.limit ?? systemLimit());
  hearInterrupt(board);
  if (Deno.stderr.isTerminal()) drawStatus(board, orders);
});
