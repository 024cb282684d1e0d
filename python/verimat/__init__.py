"""Matrix computations that come with a proof.

>>> x = verimat.expm([[0, 1], [-1, 0]])
>>> x.status, x.mid, x.rad  # |exp(A) - mid| <= rad, entry by entry

The work is done by the `verimat` command, of which one process is kept between calls.
"""

from . import testing as testing
from ._ball import Ball as Ball
from ._check import Bounds as Bounds
from ._check import Check as Check
from ._check import check as check
from ._command import CommandError as CommandError
from ._problems import *
from ._result import NotProvedError as NotProvedError
from ._result import Result as Result
from ._session import configure as configure
from ._session import stop as stop
from ._solve import solve as solve
from ._version import __version__ as __version__
