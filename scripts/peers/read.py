"""Loads the files that verimat wrote into the current folder, with NumPy and SciPy."""

import json
from pathlib import Path
from typing import Any

import numpy as np
from scipy import io  # type: ignore[import-untyped]


def from_json(value: Any) -> Any:
    if isinstance(value, dict) and "mid" in value:
        return {"mid": from_json(value["mid"]), "rad": from_json(value["rad"])}
    if isinstance(value, dict):
        return np.array(value["re"], float) + 1j * np.array(value["im"], float)
    return np.array(value, float)


def load(name: str, dtype: Any) -> Any:
    if ".mtx" in name:
        return io.mmread(name)
    if name.endswith(".mat"):
        return io.loadmat(name)
    if name.endswith((".npy", ".npz")):
        return np.load(name)
    if name.endswith(".json"):
        return from_json(json.loads(Path(name).read_text()))
    return np.loadtxt(name, dtype=dtype, delimiter="," if name.endswith(".csv") else None)


expected = json.loads(Path("expected.json").read_text())
for kind in ("real", "complex"):
    parts = expected[kind]
    wanted = from_json(parts if parts["im"] else parts["re"])
    for extension in ("mtx", "mtx.gz", "csv", "tsv", "txt", "json", "npy", "npz", "mat"):
        plain = load(f"plain-{kind}.{extension}", wanted.dtype)
        plain = plain["X"] if extension in ("npz", "mat") else plain
        assert plain.dtype == wanted.dtype and np.array_equal(plain, wanted), (kind, extension)
        saved = load(f"enclosure-{kind}.{extension}", wanted.dtype)
        named = extension in ("json", "npy", "npz", "mat")
        mid, rad = (saved["mid"], saved["rad"]) if named else np.split(saved, 2)
        least = 2.0**-50 * abs(wanted.real)
        assert np.array_equal(mid, wanted), (kind, extension)
        assert np.all(least <= rad.real) and np.all(rad.real <= 1e-15 * abs(wanted)), (kind, extension)
print("NumPy and SciPy load what verimat writes")
