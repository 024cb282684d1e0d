"""verimat as the oracle of a test suite."""

from __future__ import annotations

from typing import Any

from ._check import Check, check
from ._solve import Operand, System

__all__ = ["assert_digits"]


def assert_digits(
    problem: str,
    /,
    *operands: Operand | System | None,
    answer: Operand,
    digits: int,
    **options: Any,
) -> Check:
    """Raises AssertionError unless the answer is proved to have these normwise digits.

    >>> assert_digits("expm", A, answer=scipy.linalg.expm(A), digits=13)
    """
    __tracebackhide__ = True  # pytest then points at the caller.
    found = check(problem, *operands, answer=answer, require_digits=digits, **options)
    if not found.passed:
        raise AssertionError(repr(found))
    return found
