"""FLINT's enclosure of the exponential, at 53 bits. Its time includes the conversions."""

import math
from typing import Any

import flint
import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


def ball(mid: Any, rad: float) -> Any:
    """A real ball, or a complex box that holds the disc."""
    if isinstance(mid, complex):
        return flint.acb(flint.arb(mid.real, rad), flint.arb(mid.imag, rad))
    return flint.arb(mid, rad)


def radius(x: Any, mid: complex) -> float:
    """A double that is at least the distance from mid to any point of x."""
    return math.nextafter(float((x - mid).abs_upper()), math.inf)


def solve(A: Array, time: float, radii: dict[str, Any]) -> dict[str, Any]:
    """exp(time·A) for every matrix and time within the radii."""
    entries = list(map(ball, A.ravel().tolist(), radii["A"].ravel().tolist()))
    is_complex = np.iscomplexobj(A)
    matrix: Any = flint.acb_mat if is_complex else flint.arb_mat
    result = (matrix(*A.shape, entries) * ball(time, radii["time"])).exp().entries()
    mid = [(complex if is_complex else float)(x.mid()) for x in result]
    rad = list(map(radius, result, mid))
    return {
        "mid": np.reshape(mid, A.shape),
        "rad": np.reshape(rad, A.shape),
        "covers_radii": True,
    }
