"""The tests use the command of this checkout, and need `deno` on the PATH."""

import os
import shlex
from pathlib import Path

_main = Path(__file__).parents[2] / "cli/main.ts"
os.environ["VERIMAT_COMMAND"] = shlex.join(["deno", "run", "-A", str(_main)])
