"""SciPy's exponential."""

from typing import Any

import scipy.linalg  # type: ignore[import-untyped]
from numpy.typing import NDArray


def solve(A: NDArray[Any], time: float) -> Any:
    """exp(time·A), without proof."""
    return scipy.linalg.expm(time * A)
