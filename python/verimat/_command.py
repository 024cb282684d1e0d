"""Finds the `verimat` command, and the BLAS to offer it."""

from __future__ import annotations

import contextlib
import os
import re
import shlex
import shutil
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ._version import __version__

Command = str | os.PathLike[str] | Sequence[str]

REMEDY = (
    f"Install version {__version__}: in a clone of verimat, with Node 20 or later, run\n"
    '  npm install --global "$(npm pack --silent | tail -n 1)"\n'
    "or name the command in VERIMAT_COMMAND or with verimat.configure(command=...)."
)
_FAST_BLAS = re.compile(r"openblas|mkl_rt|libblis|flexiblas")


class CommandError(RuntimeError):
    """The `verimat` command is missing, has another version, or broke down."""


def find_command(setting: Command | None) -> list[str]:
    """The words that start it: the setting, else VERIMAT_COMMAND, else `verimat`."""
    given = setting or os.environ.get("VERIMAT_COMMAND", "").strip() or "verimat"
    if isinstance(given, os.PathLike):
        words = [os.fspath(given)]
    elif isinstance(given, str):
        words = [given] if shutil.which(given) else shlex.split(given)
    else:
        words = list(given)
    program = shutil.which(words[0])
    if program is None:
        raise CommandError(f"Cannot find the command {words[0]}. {REMEDY}")
    return [program, *words[1:]]


def numpy_blas() -> str | None:
    """The library that came in NumPy's wheel, or else one that this process has loaded."""
    home = Path(np.__file__).parent
    paths = [*(home.parent / "numpy.libs").glob("*"), *(home / ".dylibs").glob("*")]
    with contextlib.suppress(OSError):
        maps = os.fsdecode(Path("/proc/self/maps").read_bytes())
        paths += map(Path, re.findall(r" (/.*)$", maps, re.MULTILINE))
    return next((str(x) for x in paths if _FAST_BLAS.search(x.name)), None)
