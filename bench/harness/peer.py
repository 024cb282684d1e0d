"""Times a Python expression, warm and on all cores: peer.py ARCHIVE SETUP EXPRESSION.

The code sees the archive's arrays by name, and np, scipy, linalg, flint, balls and digits.
FLINT works at 53 bits unless the setup sets flint.ctx.prec. Prints JSON.
"""

import json
import os
import statistics
import sys
import time
from collections.abc import Callable
from typing import Any

import flint
import numpy as np
import scipy  # type: ignore[import-untyped]
from scipy import io, linalg

# Warming up changes nothing in a run this long, so the first one counts.
LONG_SECONDS = 2.0
# Short runs are repeated for this long, to outlast a slow spell of the machine.
SAMPLING_SECONDS = 1.0
LEAST_RUNS = 3


def balls(a: Any) -> Any:
    """An array as FLINT's matrix of exact balls."""
    return (flint.acb_mat if np.iscomplexobj(a) else flint.arb_mat)(a.tolist())


def normwise_digits(result: Any) -> float | None:
    """The digits of a matrix of balls, or of the last in a list; None for others."""
    if isinstance(result, list) and result:
        result = result[-1]
    if not isinstance(result, flint.arb_mat | flint.acb_mat):
        return None
    entries = result.entries()
    size = max(abs(x.mid()).mid() for x in entries)
    radius = max(x.rad() for x in entries)
    if not radius.is_finite() or radius >= size:
        return 0.0
    return None if radius == 0 else float((size / radius).log_base(10))


def measure(work: Callable[[], Any]) -> tuple[float, Any]:
    """The median seconds of the runs after the first, and a result."""
    start = time.perf_counter()
    result = work()
    first = time.perf_counter() - start
    times: list[float] = []
    while first < LONG_SECONDS and (
        len(times) < LEAST_RUNS or sum(times) < SAMPLING_SECONDS
    ):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times or [first]), result


def main(archive: str, setup: str, expression: str) -> None:
    """Prints the seconds and the digits."""
    flint.ctx.threads = os.cpu_count() or 1
    names = {"np": np, "scipy": scipy, "linalg": linalg, "flint": flint}
    arrays = (
        io.loadmat(archive, spmatrix=False)
        if archive.endswith(".mat")
        else np.load(archive)
    )
    scope = {**names, "balls": balls, "digits": normwise_digits, **arrays}
    exec(setup, scope)  # noqa: S102 - the benchmark's own code
    code = compile(expression, "<peer>", "eval")
    seconds, result = measure(lambda: eval(code, scope))
    print(json.dumps({"seconds": seconds, "digits": normwise_digits(result)}))


if __name__ == "__main__":
    main(*sys.argv[1:])
