/** Peers: expressions of the Python that `--python` names. */
import { join } from "node:path";
import { refuseUsage, settings } from "./settings.ts";

/** Python code that sees the operands by name, and the names that peer.py lists. */
export interface Peer {
  /** Statements that are not timed. */
  readonly setup?: string;
  readonly expression: string;
  /** Left out by `--quick`. */
  readonly slow?: boolean;
}

/** A peer's warm time. */
export interface PeerTiming {
  readonly seconds: number;
  /** Normwise, if the result consists of FLINT's balls. */
  readonly digits: number | null;
}

/** What Python prints, given these arguments. */
export async function runPython(args: string[]): Promise<string> {
  const command = new Deno.Command(settings.python, { args, stderr: "inherit" });
  try {
    const { success, stdout } = await command.output();
    if (success) return new TextDecoder().decode(stdout).trim();
  } catch (error) {
    console.error((error as Error).message);
  }
  return refuseUsage(`Cannot run the peer in ${settings.python}`);
}

/** Times a peer on the matrices of an `.npz` file. */
export async function timePeer(archive: string, peer: Peer): Promise<PeerTiming> {
  const script = join(import.meta.dirname!, "peer.py");
  return JSON.parse(await runPython([script, archive, peer.setup ?? "", peer.expression]));
}
