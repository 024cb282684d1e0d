/** The shape of the source tree: who may import whom. */
import assert from "node:assert/strict";
import { dirname, join } from "node:path/posix";
import { isDevelopment } from "../core/development.ts";
import { PROBLEM_NAMES } from "../plugins/names.ts";
import { entryFolders } from "../tools/entries.ts";
import { sourceFiles } from "../tools/sources.ts";

const ROOT = new URL("../", import.meta.url);

/** A file may import from its own layer and from those before it. */
const LAYERS = [
  /^core\/(development|errors|version)\.ts/,
  /^core\/kernel\//,
  /^core\/linalg\//,
  /^core\/ball\//,
  /^core\/plugin\//,
  /^core\//,
  /^engines\//,
  /^plugins\/(?![^/]+\/function\.ts)/,
  /^(library\/(?!node\.ts)|plugins\/)/,
  /^(mod|unstable|library\/node)\.ts/,
  /^cli\//,
];

function* walk(folder) {
  for (const { name, isDirectory } of Deno.readDirSync(new URL(folder, ROOT))) {
    if (isDevelopment(name)) continue;
    if (isDirectory) yield* walk(`${folder}${name}/`);
    else if (name.endsWith(".ts")) yield folder + name;
  }
}

function withoutComments(text) {
  return text.replace(/^\s*\/\*[^]*?\*\//gm, "").replace(/(^|\s)\/\/ .*$/gm, "");
}

/** `runs`: the import is there at run time. `eager`: it is loaded with the file. */
function importsOf(path, code) {
  const statements = /^(?:import|export) (type )?(?:[\w\s{},*$]+ from )?"([^"]+)"/gm;
  // A call after a backtick is text, such as the script of a worker.
  const calls = /(typeof )?(?<!`.*)\bimport\(\s*"([^"]+)"/g;
  const read = (eager) => ([, typeOnly, name]) => ({
    target: name.startsWith(".") ? join(dirname(path), name) : name,
    own: name.startsWith("."),
    runs: !typeOnly,
    eager: eager && !typeOnly,
  });
  return [
    ...[...code.matchAll(statements)].map(read(true)),
    ...[...code.matchAll(calls)].map(read(false)),
  ];
}

const FILES = new Map(
  [
    "mod.ts",
    "unstable.ts",
    ...["cli/", "core/", "engines/", "library/", "plugins/"].flatMap((folder) => [...walk(folder)]),
  ]
    // The templates' imports are text for users' files.
    .filter((path) => !path.startsWith("cli/templates/"))
    .map((path) => {
      const code = withoutComments(Deno.readTextFileSync(new URL(path, ROOT)));
      return [path, { code, imports: importsOf(path, code) }];
    }),
);

function reachable(roots, follows) {
  const found = new Set(roots);
  for (const path of found) {
    for (const each of FILES.get(path)?.imports ?? []) if (follows(each)) found.add(each.target);
  }
  return [...found];
}

const layerOf = (path) => LAYERS.findIndex((layer) => layer.test(path));

Deno.test("the scan sees the imports", () => {
  assert(reachable(["mod.ts"], (each) => each.eager).includes("core/kernel/gemm.ts"));
  const code = 'import {\n  a,\n} from "../x.ts";\nexport type { B } from "y";\nimport("./z.ts");';
  assert.deepEqual(
    importsOf("p/q.ts", code).map(({ target, runs, eager }) => [target, runs, eager]),
    [["x.ts", true, true], ["y", false, false], ["p/z.ts", true, false]],
  );
});

Deno.test("imports run one way", () => {
  const wrong = [...FILES].flatMap(([path, { imports }]) =>
    imports.filter(({ own, target }) =>
      own && (layerOf(target) < 0 || layerOf(target) > layerOf(path))
    ).map(({ target }) => `${path} -> ${target}`)
  );
  assert.deepEqual(wrong, []);
});

Deno.test("problems and engines import only what a user's plugin can", () => {
  const homeOf = (path) => /^(engines|plugins)\/[^/]+\//.exec(path)?.[0];
  const entries = entryFolders().map((folder) => `${folder}/mod.ts`);
  const isOpen = (path, target) =>
    target.startsWith(homeOf(path)) || entries.includes(target) ||
    (path.endsWith("/function.ts") && target === "library/mod.ts");
  const wrong = [...FILES].filter(([path]) => homeOf(path)).flatMap(([path, { imports }]) =>
    imports.filter(({ target }) => !isOpen(path, target)).map(({ target }) =>
      `${path} -> ${target}`
    )
  );
  assert.deepEqual(wrong, []);
});

Deno.test("each folder of core/ and engines/ has a mod.ts", () => {
  const folders = [...FILES.keys()].flatMap((path) =>
    /^(?:core|engines)\/[^/]+\//.exec(path) ?? []
  );
  assert.deepEqual([...new Set(folders)].filter((folder) => !FILES.has(`${folder}mod.ts`)), []);
});

Deno.test("the product imports no development code", () => {
  const wrong = [...FILES].filter(([, { imports }]) =>
    imports.some(({ own, target }) => own && isDevelopment(target))
  );
  assert.deepEqual(wrong.map(([path]) => path), []);
});

Deno.test("bench/ and scripts/ do not import each other", () => {
  for (const [folder, other] of [["bench/", "scripts/"], ["scripts/", "bench/"]]) {
    const wrong = sourceFiles([folder.slice(0, -1), "tools"]).filter((path) =>
      importsOf(path, Deno.readTextFileSync(new URL(path, ROOT))).some(({ target }) =>
        target.startsWith(other)
      )
    );
    assert.deepEqual(wrong, []);
  }
});

Deno.test("no file imports itself, however indirectly, not even for types", () => {
  const done = new Set(), cycles = [];
  const visit = (path, trail) => {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(" -> "));
    if (done.has(path)) return;
    done.add(path);
    for (const { target } of FILES.get(path)?.imports ?? []) visit(target, [...trail, path]);
  };
  for (const path of FILES.keys()) visit(path, []);
  assert.deepEqual(cycles, []);
});

Deno.test("core names no problem", () => {
  // Floating-point linear algebra has Sylvester and Lyapunov solvers of its own.
  const named = new RegExp(`["'\`](${PROBLEM_NAMES.join("|")})["'\`]|\\b(expm|sqrtm|qme)\\b`);
  const wrong = [...FILES].filter(([path, { code }]) =>
    path.startsWith("core/") && named.test(code)
  );
  assert.deepEqual(wrong.map(([path]) => path), []);
});

Deno.test("each npm package is imported by one file", () => {
  const users = new Map();
  for (const [path, { imports }] of FILES) {
    for (const { target, own, runs } of imports) {
      if (own || !runs || target.startsWith("node:")) continue;
      const name = /^(@[^/]+\/)?[^/]+/.exec(target)[0];
      users.set(name, new Set(users.get(name)).add(path));
    }
  }
  assert(users.has("commander"));
  assert.deepEqual([...users].filter(([, paths]) => paths.size > 1), []);
});

Deno.test("the library needs nothing of Deno or Node", () => {
  const files = reachable(["mod.ts", "unstable.ts"], (each) => each.runs);
  assert.deepEqual(files.filter((path) => path.startsWith("node:")), []);
  // The kernel looks for workers and a system BLAS, and does without them.
  const numerical = files.filter((path) => FILES.has(path) && !path.startsWith("core/kernel/"));
  const touching = /(?<![\w.])(Deno|process|console)\.\w/;
  assert.deepEqual(numerical.filter((path) => touching.test(FILES.get(path).code)), []);
});

Deno.test("a plain expm command loads no package and no other problem", () => {
  const roots = ["cli/main.ts", "plugins/expm/problem.ts", "plugins/expm/auto.ts"];
  const heavy = reachable(roots, (each) => each.runs).filter((path) =>
    !FILES.has(path) || /^plugins\/(?!expm\/|names)|^core\/(report|experiment)\//.test(path)
  );
  assert.deepEqual(heavy, []);
});
