"""Proves a Riccati equation with the installed wheel and the npm package's command."""

import sys
from pathlib import Path

import verimat

home = Path(verimat.__file__).parent
assert home.is_relative_to(sys.prefix) and (home / "py.typed").exists()
x = verimat.care([[0, 1], [0, 0]], [[0], [1]], [[1, 0], [0, 2]], 1)
assert "stabilizing" in x.claims and x.rad.max() < 1e-14
assert x.contains([[2, 1], [1, 2]]) and x.gain.contains([1, 2])
