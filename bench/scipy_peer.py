"""Times SciPy on square matrices in raw files: scipy_peer.py PROBLEM N FILE...

Prints the median of three runs after a first one, in seconds.
"""

import statistics
import sys
import time

import numpy as np
from scipy import linalg

problem, n = sys.argv[1], int(sys.argv[2])
matrices = [np.fromfile(path).reshape(n, n) for path in sys.argv[3:]]
if problem == "care":
    a, g, q = matrices
    values, vectors = np.linalg.eigh(g)
    matrices = [a, vectors * np.sqrt(np.maximum(values, 0)), q, np.eye(n)]
solve = {
    "expm": linalg.expm,
    "sqrtm": linalg.sqrtm,
    "sylvester": linalg.solve_sylvester,
    "care": linalg.solve_continuous_are,
}[problem]

times = []
for _ in range(4):
    start = time.perf_counter()
    solve(*matrices)
    times.append(time.perf_counter() - start)
print(statistics.median(times[1:]))
