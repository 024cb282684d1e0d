"""Matrices between processes, with every bit kept.

A matrix is a JSON object with `rows`, `cols` and the planes `re`, `im` and `rad`:
little-endian doubles, row by row, in base64. See docs/experiments/programs.md.
In a frame of `verimat serve`, the planes are arrays.
"""

from __future__ import annotations

import base64
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Wire = dict[str, Any]


def _read_plane(wire: Wire, key: str) -> Array:
    plane: Array = wire[key]
    if isinstance(wire[key], str):
        plane = np.frombuffer(base64.b64decode(wire[key]), "<f8").astype(np.float64)
    return plane if wire.get("flat") else plane.reshape(wire["rows"], wire["cols"])


def decode(wire: Wire) -> tuple[Array, Array | None]:
    """The midpoints, and the radii if there are any. A plain list has one dimension."""
    mid = _read_plane(wire, "re")
    if "im" in wire:
        mid = mid.astype(np.complex128)
        mid.imag = _read_plane(wire, "im")
    return mid, _read_plane(wire, "rad") if "rad" in wire else None


def _doubles(numbers: Any, *, exactly: bool) -> Array:
    if hasattr(numbers, "toarray"):
        numbers = numbers.toarray()
    # As objects, integers in a list are not yet rounded.
    given = np.asarray(numbers, dtype=object if isinstance(numbers, list) else None)
    kind = np.asarray(numbers).dtype.kind
    if numbers is None or kind not in "biufcO":
        raise TypeError(f"expected numbers, got {type(numbers).__name__}")
    if given.ndim > 2:
        raise ValueError(f"expected a matrix, got {given.ndim} dimensions")
    doubles = given.astype(np.complex128 if kind == "c" else np.float64, copy=False)
    if exactly and given.dtype != doubles.dtype:
        same = doubles.astype(object) == given.astype(object)
        if not np.all(same | np.isnan(doubles)):
            raise ValueError("the midpoints and radii of an enclosure must be doubles")
    return doubles


def _write_plane(plane: Array) -> str:
    return base64.b64encode(plane.astype("<f8").tobytes(order="C")).decode("ascii")


def encode(
    mid: Any, rad: Any = None, write: Callable[[Array], Any] = _write_plane
) -> Wire:
    """A matrix, list or number. With radii, or one for all entries, nothing is rounded."""
    array = _doubles(mid, exactly=rad is not None)
    rows, cols = np.atleast_2d(array).shape
    wire: Wire = {"rows": rows, "cols": cols, "re": write(array.real)}
    if np.iscomplexobj(array):
        wire["im"] = write(array.imag)
    if array.ndim == 1:
        wire["flat"] = True
    if rad is not None:
        radii = _doubles(rad, exactly=True)
        if np.iscomplexobj(radii) or radii.shape not in ((), array.shape):
            raise ValueError(f"expected real radii of shape {array.shape}, or one")
        wire["rad"] = write(np.broadcast_to(radii, array.shape))
    return wire
