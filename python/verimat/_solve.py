"""The call behind each problem's function."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Protocol, TypedDict

from numpy.typing import ArrayLike

from ._arguments import request
from ._ball import Ball
from ._result import Result
from ._session import ask


class Sparse(Protocol):
    """A sparse matrix of SciPy."""

    def tocsr(self) -> Any:
        """The matrix in compressed rows."""


Operand = ArrayLike | Sequence[Any] | Fraction | Decimal | Sparse | Ball | Result
# The text of an equation file, its path, or the keys of a system in JSON.
System = str | os.PathLike[str] | Mapping[str, Any]


class Options(TypedDict, total=False):
    """What every problem's function takes."""

    digits: float
    entrywise: bool
    max_bits: int
    method: str
    params: Mapping[str, float | str | bool]
    condition: bool
    timeout: float | None


def solve(
    problem: str,
    /,
    *operands: Operand | System | None,
    timeout: float | None = None,
    **options: Any,
) -> Result:
    """Solves the problem of that name. Raises ValueError for bad input.

    Options that every problem takes:
        digits: the normwise digits to aim at, 15 by default; above 16 there is `decimal`
        entrywise: whether every entry that is not zero is to have them
        max_bits: the highest working precision
        method, params: another method than auto, and a dict of its parameters
        condition: whether to add the condition number, where one is defined
        timeout: the seconds after which the work is stopped, with TimeoutError
    """
    return Result(ask(request("solve", problem, operands, options), timeout))
