"""Arguments as cli/serve/values.ts reads them. The command decides which is which."""

from __future__ import annotations

import math
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ._ball import Ball
from ._frame import Message
from ._numbers import LARGEST_INTEGER, exact, numbers
from ._result import Result
from ._wire import encode


def _is_plain(x: Any) -> bool:
    """Whether JSON carries it exactly."""
    if isinstance(x, int):
        return abs(x) <= LARGEST_INTEGER
    return (
        x is None or isinstance(x, str) or (isinstance(x, float) and math.isfinite(x))
    )


def _part(x: Any) -> Any:
    """A part of a system or of `params`. A number that is no double becomes text."""
    x = x.tolist() if isinstance(x, np.ndarray | np.generic) else x
    if isinstance(x, Mapping):
        return {str(key): _part(value) for key, value in x.items()}
    if isinstance(x, list | tuple):
        return list(map(_part, x))
    if _is_plain(x):
        return x
    re, im = exact(x)
    if im:
        raise ValueError(f"Cannot read {x}: expected a real number")
    return str(re)


def _dense(given: Any) -> Message:
    array = numbers(given)
    if array.dtype != object:
        return encode(array, write=np.asarray)
    rows = np.atleast_2d(array)
    re, im = ([[str(x[k]) for x in row] for row in rows] for k in (0, 1))
    mid = {"re": re, "im": im} if any(x[1] for x in array.flat) else re
    return {"decimal": {"mid": mid}, "flat": array.ndim == 1}


def _sparse(given: Any) -> Message:
    matrix = given.tocsr(copy=True)
    matrix.check_format(full_check=True)
    matrix.sum_duplicates()
    return {
        "rows": matrix.shape[0],
        "cols": matrix.shape[1],
        "indptr": matrix.indptr,
        "indices": matrix.indices,
        "values": _dense(matrix.data.reshape(-1, 1)),
    }


def _argument(x: Any) -> Any:
    x = x.ball if isinstance(x, Result) else x
    x = x.item() if isinstance(x, np.number | np.bool_) else x
    if isinstance(x, Ball):
        return {"decimal": x.decimal} if x.decimal else encode(x.mid, x.rad, np.asarray)
    if isinstance(x, os.PathLike):
        return Path(x).read_text(encoding="utf-8-sig")
    if _is_plain(x) or isinstance(x, Mapping):
        return _part(x)
    return _sparse(x) if hasattr(x, "tocsr") and x.ndim == 2 else _dense(x)


def request(
    action: str, problem: str, positional: Sequence[Any], keywords: Mapping[str, Any]
) -> Message:
    """A call as it was typed."""

    def read(place: str, x: Any) -> Any:
        try:
            return _argument(x)
        except ValueError as error:
            raise ValueError(f"{error} ({place} of {problem})") from None

    return {
        "action": action,
        "problem": problem,
        "positional": [read(f"operand {k + 1}", x) for k, x in enumerate(positional)],
        "keywords": {key: read(key, x) for key, x in keywords.items() if x is not None},
    }
