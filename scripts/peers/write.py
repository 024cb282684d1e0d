"""Writes sample files with NumPy, SciPy and h5py into the current folder.

A file KIND-*.* holds the matrix KIND of expected.json, a file all-*.* holds A, B and C, and a file
refused-*.* holds nothing that is read.
"""

import gzip
import json
from typing import Any

import h5py  # type: ignore[import-not-found, import-untyped, unused-ignore]
import numpy as np
from scipy import io, sparse  # type: ignore[import-untyped]

file: Any
real = np.array([[0.1, -2.5e-300, 3.0], [1 / 3, 0.0, -7e22]])
kinds = {
    "real": real,
    "complex": real + 1j * np.array([[1, 0, -0.2], [0, 4, 1e-5]]),
    "integer": np.array([[1, 0, 100], [7, 2, 0]]),
    "single": np.array([[0.1, -2.5], [1 / 3, 1e20]], dtype="f4").astype(float),
    "singlecomplex": np.array([[0.1 + 2j, -2.5j]], dtype="c8").astype(complex),
    "logical": np.array([[1, 0, 1], [0, 0, 1]]),
    "column": np.array([[1.5], [-2.0], [0.3]]),
    "scalar": np.array([[0.7]]),
    "diagonal": np.diag([0.1, 2.0]),
    "symmetric": np.array([[2, 0.1, 0], [0.1, 3, -4], [0, -4, 5]]),
    "skew": np.array([[0, 0.1, 0], [-0.1, 0, -4], [0, 4, 0]]),
    "hermitian": np.array([[2, 0.1 + 1j], [0.1 - 1j, 3]]),
    "complexsymmetric": np.array([[2j, 0.1 + 1j], [0.1 + 1j, 3]]),
}
with open("expected.json", "w") as file:
    json.dump({kind: {"re": m.real.tolist(), "im": m.imag.tolist() if np.iscomplexobj(m) else None}
               for kind, m in kinds.items()}, file)

for kind, types in {"real": ["<f8", ">f8"], "complex": ["<c16", ">c16"], "single": ["<f4", ">f4"],
                    "singlecomplex": [">c8"], "logical": ["?"],
                    "integer": ["i1", "u1", ">i2", "<u2", "<i4", ">u4", ">i8", "<u8", "<f2"]}.items():
    for name in types:
        label = name.replace("<", "little-").replace(">", "big-").replace("?", "bool")
        np.save(f"{kind}-{label}.npy", kinds[kind].astype(name, order="F" if ">" in name else "C"))
for version in (2, 3):
    with open(f"real-version{version}.npy", "wb") as file:
        np.lib.format.write_array(file, real, version=(version, 0))
np.save("column-flat.npy", kinds["column"][:, 0])
np.save("scalar-numpy.npy", np.float64(0.7))
np.savez("real-unnamed.npz", real)

for kind in ("real", "complex", "integer", "symmetric", "skew", "hermitian", "complexsymmetric"):
    io.mmwrite(f"{kind}-array.mtx", kinds[kind], precision=17)
    io.mmwrite(f"{kind}-coordinate.mtx", sparse.coo_matrix(kinds[kind]), precision=17)
io.mmwrite("logical-pattern.mtx", sparse.coo_matrix(kinds["logical"]), field="pattern")
with gzip.GzipFile("real-array.mtx.gz", "wb", mtime=0) as file:
    io.mmwrite(file, real, precision=17)

for kind in ("real", "complex"):
    np.savetxt(f"{kind}-savetxt.txt", kinds[kind], header="x y z")
    np.savetxt(f"{kind}-savetxt.csv", kinds[kind], delimiter=",")
    io.savemat(f"{kind}-scipy.mat", {"M": kinds[kind]})
    io.savemat(f"{kind}-scipy-sparse.mat", {"M": sparse.csc_matrix(kinds[kind])}, do_compression=True)
for kind in ("symmetric", "hermitian", "integer"):
    for show in (repr, str):
        with open(f"{kind}-{show.__name__}.txt", "w") as file:
            print(show(kinds[kind]), file=file)
io.savemat("integer-scipy.mat", {"M": kinds["integer"]})
io.savemat("logical-scipy-sparse.mat", {"M": sparse.csc_matrix(kinds["logical"].astype(bool))})

named: dict[str, Any] = {"A": real, "B": kinds["complex"], "C": kinds["integer"]}
np.savez("all-stored.npz", **named)
np.savez_compressed("all-deflated.npz", **named, title=np.array("a plant"))
io.savemat("all-scipy.mat", {"title": "a plant", "s": {"A": 1}, **named}, do_compression=True)

np.save("refused-cube.npy", np.ones((2, 2, 2)))
np.save("refused-pickle.npy", np.array([[1, None]], dtype=object))
np.save("refused-nan.npy", np.array([[1, np.nan]]))
np.save("refused-longdouble.npy", np.zeros((1, 1), dtype=np.longdouble))

for layout in ("csr", "csc", "coo", "dia", "bsr"):
    kind = "complex" if layout == "csc" else "real"
    matrix = sparse.bsr_matrix(real, blocksize=(1, 3)) if layout == "bsr" else sparse.coo_matrix(kinds[kind])
    sparse.save_npz(f"{kind}-{layout}.npz", matrix.asformat(layout))
io.savemat("all-level4.mat", {"title": "a plant", **named, "C": named["C"].astype("i2")}, format="4")
io.savemat("complex-sparse-level4.mat", {"M": sparse.coo_matrix(kinds["complex"])}, format="4")
io.savemat("all-struct.mat", {"sys": {"title": "a plant", **named, "inner": {"A": 1}}}, do_compression=True)


def stored(values: Any) -> Any:
    """MATLAB's layout in HDF5: transposed, and complex numbers as pairs."""
    pair = [("real", "<f8"), ("imag", "<f8")]
    return np.ascontiguousarray(values.T).view(pair) if np.iscomplexobj(values) else values.T


def classed(item: Any, name: str) -> Any:
    item.attrs["MATLAB_class"] = np.bytes_(name)
    return item


with h5py.File("all-v73.mat", "w", userblock_size=512) as file:
    struct, columns = classed(file.create_group("sys"), "struct"), sparse.csc_matrix(named["B"])
    classed(struct.create_dataset("A", data=stored(real), compression="gzip"), "double")
    classed(struct.create_dataset("C", data=stored(named["C"]).astype(">i8")), "int64")
    classed(struct.create_dataset("title", data=np.array([[104], [105]], "u2")), "char")
    group = classed(struct.create_group("B"), "double")
    group.attrs["MATLAB_sparse"] = np.uint64(columns.shape[0])
    group["data"], group["ir"], group["jc"] = stored(columns.data), columns.indices.astype("u8"), columns.indptr.astype("u8")
with open("all-v73.mat", "r+b") as file:
    file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")
