"""Times the Python package's expm, warm: client.py ARCHIVE CALLS. Prints JSON."""

import json
import statistics
import sys
import time

import numpy as np
import verimat


def main(archive: str, calls: int) -> None:
    """Prints the median seconds of the calls that follow as many others."""
    a, times = np.load(archive)["A"], []
    for _ in range(2 * calls):
        start = time.perf_counter()
        result = verimat.expm(a)
        times.append(time.perf_counter() - start)
        assert result, result.reason
    print(json.dumps({"seconds": statistics.median(times[calls:])}))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
