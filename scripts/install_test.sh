#!/usr/bin/env bash
# Installs the working tree by each route into empty folders, and uses it there as docs/install.md
# says. Needs Node 20, git, Chromium, Octave, and a VERIMAT_PYTHON with NumPy, pip and hatchling.
# Exits with 0 only if every step works.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export NO_COLOR=1 npm_config_fund=false npm_config_audit=false npm_config_prefer_offline=true
PATH=$(dirname "$(npx -y deno@2.9.6 eval 'console.log(Deno.execPath())')"):$PATH
deno=$(command -v deno)

step() { echo "[${SECONDS} s] $*"; }

# Runs a command, and shows what it printed only if it fails.
quietly() {
  "$@" >"$work/log" 2>&1 </dev/null || { cat "$work/log"; echo "Failed: $*"; exit 1; }
}

enter() { mkdir "$work/$1" && cd "$work/$1"; }

# A proof, a compressed format, and an experiment with a plugin and charts, by the command given.
use_command() {
  printf '0,1\n-1,0\n' >a.csv
  quietly "$@" expm a.csv --json --out x.npz
  grep -q '"status": *"verified"' "$work/log"
  quietly "$@" expm x.npz
  local status=0
  "$@" expm missing.csv 2>/dev/null || status=$?
  test "$status" = 2
  cp "$root/tests/testdata/pronic.ts" .
  quietly "$@" pronic '[2]' --plugin pronic.ts
  quietly "$@" new method mine
  cat >study.yaml <<'SPEC'
problem: expm
plugins: [./mine.ts]
inputs: [{ generator: helmert, n: [4, 8] }]
methods: [auto, mine]
charts: [{ name: digits, x: n, y: digits }]
SPEC
  quietly "$@" run study.yaml --out out
  test "$(grep -c ',verified,' out/results.csv)" = 4
  test "$(head -c 4 out/digits.png | tail -c 3)" = PNG
  grep -q '<svg' out/digits.svg
  test "$(head -c 4 out/digits.pdf)" = %PDF
  for language in python octave; do
    quietly "$@" new method "in-$language" --language "$language"
    quietly "$@" test-plugin "in-$language.yaml" --draws 1
  done
}

# The package must bring its own Deno: the one on the PATH fails.
use_package() {
  mkdir -p "$work/no-deno"
  ln -sf "$(type -P false)" "$work/no-deno/deno"
  use_command env PATH="$work/no-deno:$PATH" node_modules/.bin/verimat
}

# A Deno that outlived its launcher would keep the pipe open, and finish.
kill_package() {
  cp "$root/scripts/install/stubborn.ts" .
  local words
  words=$(bash -c 'echo $$ >pid; exec node_modules/.bin/verimat expm a.csv --plugin stubborn.ts' |
    { read -r _ && kill -9 "$(cat pid)" && echo killed && cat; }) || true
  test "$words" = killed
}

step "a repository of the working tree"
enter source
(cd "$root" && git ls-files -z --cached --others --exclude-standard |
  tar -c --null --ignore-failed-read -T -) | tar -x
git init -q && git add -A
git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm snapshot

step "npm install of a tarball"
quietly npm pack --pack-destination "$work"
enter tarball
quietly npm init -y
quietly npm install "$work"/verimat-*.tgz typescript@5.9.3
use_package
kill_package

quietly node_modules/.bin/verimat nonlinear node_modules/verimat/examples/circle.txt

step "the wheel and the MATLAB package, beside that"
python=${VERIMAT_PYTHON:-python3}
quietly "$python" -m pip wheel --no-index --no-deps --no-build-isolation -w wheels "$work/source/python"
quietly "$python" -m venv --system-site-packages --without-pip venv
quietly venv/bin/python -m pip install --no-index wheels/verimat-*.whl
beside=(env -u VERIMAT_COMMAND PATH="$PWD/node_modules/.bin:$work/no-deno:$PATH")
quietly "${beside[@]}" venv/bin/python -I "$root/scripts/install/use_wheel.py"
quietly "${beside[@]}" octave-cli --no-history --path node_modules/verimat/dist/matlab \
  --eval 'assert(verimat.care(0, 1, 4, 1), 2)'

step "the library with its types in Node $(node --version)"
cp "$root"/scripts/install/use_{library,unstable}.mts .
quietly npx tsc --strict --module nodenext --target es2022 --lib es2022 use_{library,unstable}.mts
VERIMAT_BACKEND=blas quietly node use_library.mjs
VERIMAT_BACKEND=wasm quietly node use_library.mjs
quietly node --input-type=module --eval "$(cat "$root/scripts/install/start_thread.mjs")"
quietly node use_unstable.mjs

step "the library in a browser"
quietly "$deno" run -A --no-config "$root/scripts/install/browser.ts"

step "npm install from a git URL"
enter git
quietly npm init -y
quietly npm install "git+file://$work/source"
use_package

step "deno install --global from a clone"
git clone -q "$work/source" "$work/clone" && cd "$work/clone"
quietly "$deno" install --global -A --root "$work/deno" --name verimat --config deno.json cli/main.ts
test -z "$(git status --porcelain)"
enter global
use_command "$work/deno/bin/verimat"

step "the least permissions"
main=$work/clone/cli/main.ts
echo 'import { expm } from "../clone/mod.ts"; if (expm([[1]]).status !== "verified") throw 1;' >use.ts
quietly "$deno" run --config "$work/clone/deno.json" use.ts
quietly "$deno" run --allow-read "$main" expm a.csv
quietly "$deno" run --allow-read "$main" expm x.npz
quietly "$deno" run --allow-read "$main" expm a.csv --plugin mine.ts --method mine
quietly "$deno" run --allow-read --allow-write=. "$main" expm a.csv --out y.mat
quietly "$deno" run --allow-{read,write,env,sys,run,ffi} "$main" run study.yaml --out least

step "all routes work"
