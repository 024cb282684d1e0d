"""Reads what users pass as numbers, and rounds none of it."""

from __future__ import annotations

from fractions import Fraction
from typing import Any

import numpy as np

from ._wire import Array

# The real and the imaginary part.
Exact = tuple[Fraction, Fraction]

# Up to here, every integer is a double.
LARGEST_INTEGER = 2**53
_DOUBLES = {bool, float, complex, np.float64, np.complex128}


def _fraction(x: Any) -> Fraction:
    try:
        if isinstance(x, str):
            return Fraction(x)
        if isinstance(x, np.integer | np.bool_):
            return Fraction(int(x))
        return Fraction(*x.as_integer_ratio())
    except (AttributeError, ArithmeticError, ValueError):
        raise ValueError(f"Cannot read {x!r:.60}: expected a finite number") from None


def exact(x: Any) -> Exact:
    """The value of a number of any type, or of a decimal or fraction as text."""
    if isinstance(x, complex | np.complexfloating):
        return _fraction(x.real), _fraction(x.imag)
    return x if isinstance(x, tuple) else (_fraction(x), Fraction(0))


def _are_doubles(array: Array) -> bool:
    if array.dtype.kind == "O":
        kinds = set(map(type, array.flat))
        return kinds <= _DOUBLES or (
            kinds <= _DOUBLES | {int}
            and all(abs(x) <= LARGEST_INTEGER for x in array.flat if type(x) is int)
        )
    if array.dtype.kind in "iu":
        return bool(np.all((array <= LARGEST_INTEGER) & (array >= -LARGEST_INTEGER)))
    return np.can_cast(array.dtype, np.complex128)


def numbers(given: Any) -> Array:
    """An array of doubles, real or complex. If some entry may be none, of `Exact` pairs."""
    if np.ma.is_masked(given):
        raise ValueError("Cannot read an array with masked entries")
    if hasattr(given, "toarray"):
        given = given.toarray()
    # As objects, the entries of a list are not yet rounded to a common type.
    array = np.asarray(given, None if isinstance(given, np.ndarray) else object)
    if array.ndim > 2 or array.dtype.kind not in "biufcOU":
        raise ValueError(f"Expected a matrix, got {array.dtype} of shape {array.shape}")
    if _are_doubles(array):
        array = np.array(array.tolist()) if array.dtype.kind == "O" else array
        return array.astype(complex if array.dtype.kind == "c" else float, copy=False)
    pairs = np.empty(array.shape, object)
    for place, x in np.ndenumerate(array):
        if isinstance(x, list | tuple | np.ndarray):
            raise ValueError("Expected a matrix, got rows of different lengths")  # noqa: TRY004
        pairs[place] = exact(x)
    return pairs
