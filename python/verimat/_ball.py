"""Sets of matrices. The two derivations are in docs/proofs/clients.md."""

from __future__ import annotations

import sys
from fractions import Fraction
from typing import Any

import numpy as np

from . import _text
from ._numbers import Exact, exact, numbers
from ._wire import Array, Wire, decode

_read_exactly: Any = np.frompyfunc(Fraction, 1, 1)
_pair = np.frompyfunc(lambda re, im: (Fraction(re), Fraction(im)), 2, 1)


def _doubles(name: str, given: Any) -> Array:
    array = numbers(given)
    if array.dtype == object:
        for part in (part for pair in array.flat for part in pair):
            if abs(part) > sys.float_info.max or float(part) != part:
                raise ValueError(
                    f"The {name} of a Ball must be doubles; {part} is none"
                )
        values = np.array([complex(*pair) for pair in array.flat]).reshape(array.shape)
        array = values if values.imag.any() else values.real
    if not np.isfinite(array).all():
        raise ValueError(f"The {name} of a Ball must be finite")
    return array.copy()


def _below(mid: Array, rad: Array) -> Array:
    """The largest double that is at most mid - rad. FastTwoSum finds the error."""
    if np.float64(sys.float_info.min) / 2 == 0:
        raise FloatingPointError(
            "A library of this process has turned off subnormal numbers"
        )
    with np.errstate(all="ignore"):
        rounded = mid - rad
        error = np.where(abs(mid) >= rad, (mid - rounded) - rad, mid - (rounded + rad))
        return np.where(error >= 0, rounded, np.nextafter(rounded, -np.inf))


def _corner(mid: Array, rad: Array) -> Array:
    if not np.iscomplexobj(mid):
        return _below(mid, rad)
    corner = _below(mid.real, rad).astype(complex)
    corner.imag = _below(mid.imag, rad)
    return corner


def _inside(x: Exact, x_rad: Fraction, mid: Exact, rad: Fraction) -> bool:
    re, im, room = x[0] - mid[0], x[1] - mid[1], rad - x_rad
    return room >= 0 and re * re + im * im <= room * room


class Ball:
    """All matrices X with |X - mid| <= rad, entry by entry: intervals, or complex discs.

    `mid` and `rad` are doubles; `rad` may be one number for all entries. A result of more
    than 16 digits also has `decimal`: `mid` and `rad` as strings, true as written.
    """

    mid: Array
    rad: Array
    decimal: dict[str, Any] | None = None

    def __init__(self, mid: Any, rad: Any = 0.0) -> None:
        self.mid, radii = _doubles("midpoints", mid), _doubles("radii", rad)
        if np.iscomplexobj(radii) or (radii < 0).any():
            raise ValueError("The radii of a Ball must be real and not negative")
        if radii.shape not in ((), self.mid.shape):
            raise ValueError(f"Expected one radius, or radii of shape {self.mid.shape}")
        self.rad = np.broadcast_to(radii, self.mid.shape).copy()

    @classmethod
    def _from_wire(cls, wire: Wire) -> Ball:
        ball = cls.__new__(cls)
        ball.mid, rad = decode(wire)
        ball.rad = np.zeros(ball.mid.shape) if rad is None else rad
        ball.decimal = wire.get("decimal")
        return ball

    @property
    def shape(self) -> tuple[int, ...]:
        """That of `mid`."""
        return self.mid.shape

    @property
    def inf(self) -> Array:
        """mid - rad, rounded down. If complex, the lower left corner of a box."""
        return _corner(self.mid, self.rad)

    @property
    def sup(self) -> Array:
        """mid + rad, rounded up. If complex, the upper right corner of a box."""
        return np.asarray(0.0 - _corner(-self.mid, self.rad))

    def _finest(self) -> tuple[Array, Array]:
        """Midpoints and radii: the decimals, as exact objects, where there are any."""
        if not self.decimal or not self.mid.size:
            return self.mid, self.rad
        mid = self.decimal["mid"]
        parts = (mid["re"], mid["im"]) if isinstance(mid, dict) else (mid, 0)
        planes = [np.array(x, object) for x in (*parts, self.decimal["rad"])]
        return _pair(*planes[:2]), _read_exactly(planes[2])

    def contains(self, x: Any) -> bool:
        """Whether a matrix, or all of a Ball, lies in this set. It is decided exactly.

        Entries may be fractions, decimals or strings. A flat list fits a row or a column.
        """
        inner, inner_rad = entries_of(x)
        if inner.ndim < 2 and self.mid.size in (*self.shape, 1):
            fits = inner.size == self.mid.size
        else:
            fits = inner.shape == self.shape
        if not fits:
            raise ValueError(f"Cannot compare shape {inner.shape} with {self.shape}")
        mid, rad = self._finest()
        return fits_field(self, x) and all_inside(
            inner.ravel(), inner_rad.ravel(), mid.ravel(), rad.ravel()
        )

    def __contains__(self, x: Any) -> bool:
        return self.contains(x)

    def _cells(self) -> list[list[str]]:
        mid, rad = map(np.atleast_2d, self._finest())
        return _text.cells(mid, rad, discs=np.iscomplexobj(self.mid))

    def __repr__(self) -> str:
        return _text.plain([(f"Ball of shape {self.shape}", self._cells())])

    def _repr_html_(self) -> str:
        return _text.html([(f"Ball of shape {self.shape}", self._cells())])


def entries_of(x: Any) -> tuple[Array, Array]:
    """The midpoints and radii of a matrix, a Ball or a result."""
    x = getattr(x, "ball", x)
    if isinstance(x, Ball):
        return x._finest()
    mid = numbers(x)
    return mid, np.zeros(mid.shape)


def fits_field(ball: Ball, x: Any) -> bool:
    """False if the ball is real and x has a member that is not."""
    if np.iscomplexobj(ball.mid):
        return True
    x = getattr(x, "ball", x)
    mid, rad = entries_of(x)
    if isinstance(x, Ball) and np.iscomplexobj(x.mid) and rad.any():
        return False
    return not (
        any(im for _, im in mid.flat) if mid.dtype == object else mid.imag.any()
    )


def all_inside(inner: Array, inner_rad: Array, mid: Array, rad: Array) -> bool:
    """Whether each of a list of discs lies in its counterpart."""
    doubtful = np.ones(mid.shape, bool)
    if inner.dtype != object and not np.isfinite(inner).all():
        return False
    if object not in (inner.dtype, mid.dtype):
        # A double strictly between the ends, each rounded outward, is between the true ones.
        between = (_below(mid.real, rad) < inner.real) & (
            _below(-mid.real, rad) < -inner.real
        )
        same = inner.real == mid.real
        doubtful = ~((between | same) & (inner.imag == mid.imag) & (inner_rad == 0))
    return all(
        _inside(
            exact(inner[k]), Fraction(inner_rad[k]), exact(mid[k]), Fraction(rad[k])
        )
        for k in np.flatnonzero(doubtful)
    )
