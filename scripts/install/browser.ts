/**
 * Runs `use_library.mjs` of the current folder in Chromium, on a page without shared memory and on
 * one with it. CHROMIUM names the browser.
 */
const PAGE = `<!doctype html>
<script type="importmap">{"imports": {"verimat": "/node_modules/verimat/dist/mod.js"}}</script>
<script>onerror = (message) => document.title = "failed: " + message;</script>
<script type="module">
  import "/use_library.mjs";
  document.title = "proved, shared memory " + (typeof SharedArrayBuffer === "function");
</script>`;
const ISOLATION = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};
const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--user-data-dir=browser-profile",
  ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
];

async function respond(request: Request): Promise<Response> {
  const { pathname } = new URL(request.url);
  if (!/\.m?js$/.test(pathname)) {
    const headers = { "content-type": "text/html", ...pathname === "/isolated" ? ISOLATION : {} };
    return new Response(PAGE, { headers });
  }
  const headers = { "content-type": "text/javascript" };
  return new Response(await Deno.readFile(`.${pathname}`), { headers });
}

const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen(): void {} }, respond);
for (const [page, shared] of [["plain", false], ["isolated", true]]) {
  const args = [...FLAGS, "--dump-dom", `http://127.0.0.1:${server.addr.port}/${page}`];
  const options = { args, signal: AbortSignal.timeout(60_000) };
  const { stdout } = await new Deno.Command(Deno.env.get("CHROMIUM") ?? "chromium", options)
    .output();
  const title = /<title>(.*?)<\/title>/.exec(new TextDecoder().decode(stdout))?.[1];
  if (title !== `proved, shared memory ${shared}`) {
    throw new Error(`The ${page} page says: ${title ?? "nothing; a module did not load"}`);
  }
}
await server.shutdown();
