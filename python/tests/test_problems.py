"""Each problem, the kinds of input, and results."""

import functools
import json
import pickle
import subprocess
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from scipy import linalg, sparse  # type: ignore[import-untyped]

import verimat
from verimat import Ball, _problems
from verimat._wire import decode

ROOT = Path(__file__).parents[2]
A, B, Q = [[0, 1], [0, 0]], [[0], [1]], [[1, 0], [0, 2]]


@functools.cache
def calls() -> Any:
    script = ROOT / "tests/client_calls.ts"
    return json.loads(subprocess.check_output(["deno", "run", "-A", script]))


def ball(wire: Any) -> Ball:
    mid, rad = decode(wire)
    return Ball(mid, 0 if rad is None else rad)


@pytest.mark.parametrize("name", _problems.__all__)
def test_each_problem_gives_the_bits_of_the_engine(name: str) -> None:
    call = calls()[name]
    operands = {key: ball(x) for key, x in call["operands"].items()}
    system = [call["system"]] if call["system"] else []
    x = getattr(verimat, name)(*system, **operands, **call["options"])
    assert x.claims == call["claims"] and x.extras.keys() == call["extras"].keys()
    for got, wire in zip(
        [x, *x.extras.values()], [call["value"], *call["extras"].values()]
    ):
        assert np.array_equal(got.mid, ball(wire).mid)
        assert np.array_equal(got.rad, ball(wire).rad)
    assert x.contains(x) and name in repr(x) and name in x._repr_html_()


@pytest.mark.parametrize(
    ("given", "value"),
    [
        (0.1, Fraction(0.1)),
        (np.float32(0.1), Fraction(13421773, 2**27)),
        (np.array([[0.1]], ">f8"), Fraction(0.1)),
        (np.longdouble(1) / 3, Fraction(*(np.longdouble(1) / 3).as_integer_ratio())),
        (2**53 + 1, 2**53 + 1),
        (np.array([[2**64 - 1]], np.uint64), 2**64 - 1),
        (np.array([[-(2**63) + 1]]), -(2**63) + 1),
        (sparse.csr_array([[2**53 + 1]]), 2**53 + 1),
        (Fraction(1, 3), Fraction(1, 3)),
        ([[Decimal("0.1")]], Fraction(1, 10)),
        ([["1/7"]], Fraction(1, 7)),
        ("0.3", Fraction(3, 10)),
        (True, 1),
    ],
)
def test_no_number_is_rounded(given: Any, value: Fraction) -> None:
    x = verimat.linsolve(1, given, digits=40)
    assert x.contains(value) and not x.contains(value * (1 + Fraction(1, 10**35)))


def test_an_integer_beside_a_double_is_not_rounded() -> None:
    for b in ([2**53 + 1, 0.5], (np.int64(2**53 + 1), 0.5), [2**53 + 1, 0.5j]):
        assert verimat.linsolve(np.eye(2), b, digits=30).contains([2**53 + 1, b[1]])


def test_the_layout_of_an_array_does_not_matter() -> None:
    a = np.random.default_rng(1).normal(size=(6, 6, 2)) @ [1, 1j]
    part = a[::-2, ::2]
    wanted = verimat.expm(part.tolist()).mid
    assert np.allclose(wanted, linalg.expm(part))
    for same in (
        part,
        np.asfortranarray(part),
        sparse.coo_matrix(part),
        sparse.csc_array(part),
    ):
        assert np.array_equal(verimat.expm(same).mid, wanted)


def test_a_large_sparse_matrix_stays_sparse() -> None:
    n = 100_000
    shift, last = sparse.eye_array(n, k=1, format="csc"), np.arange(n) == n - 1
    x = verimat.expmv(shift, last, time=[1, 0.5, Fraction(1, 3)])
    for y, t in (
        (x, Fraction(1)),
        (x.time2, Fraction(1, 2)),
        (x.time3, Fraction(1, 3)),
    ):
        assert y.rad.max() < 1e-12
        assert Ball(y.mid[-3:], y.rad[-3:]).contains([t * t / 2, t, 1])
    with pytest.raises((ValueError, MemoryError), match="dense problem"):
        verimat.expm(shift)


def test_operands_go_by_position_or_name() -> None:
    for x in (
        verimat.care(A, B, Q, 1),
        verimat.care(A, [[0, 0], [0, 1]], Q),
        verimat.care(A, Q, B=[0, 1]),
        verimat.solve("care", A, Q, b=B, r=1),
    ):
        assert x and "stabilizing" in x.claims and x.contains([[2, 1], [1, 2]])


def test_options_may_change_the_operands() -> None:
    assert verimat.gram(-1, 4, observability=True).contains(8)
    assert verimat.gram(-1, 2, 4, hankel=True).hankel.contains(4)


def test_results_chain_with_their_radii_and_decimals() -> None:
    wide = verimat.sqrtm(verimat.sqrtm(Ball(16, 1)))
    assert wide.contains(1.97) and wide.contains(2.03) and not wide.contains(2.1)
    long = verimat.linsolve(7, verimat.linsolve(3, 1, digits=60), digits=50)
    assert long.contains(Fraction(1, 21))
    assert long.decimal and Fraction(long.decimal["rad"][0][0]) < Fraction(1, 10**49)
    assert pickle.loads(pickle.dumps(long)).decimal == long.decimal


def test_a_time_means_exactly_what_it_is() -> None:
    for time in (0.1, "0.1", Fraction(1, 3)):
        x = verimat.expm(A, time=time, digits=30)
        assert x.contains([[1, time], [0, 1]]) and x.normwise_digits >= 30  # type: ignore[operator]


def test_eigenvalues_are_a_set_with_multiplicity() -> None:
    x = verimat.eig([[2, 1, 0], [0, 2, 0], [0, 0, 1]], vectors=True)
    assert x.clusters == [1, 2, 2] and x.vectors.shape == (3, 3)
    assert x.contains([2, 1, 2]) and 1 in x
    assert not x.contains([1, 1, 2]) and not x.contains(1 + 1j)


def test_systems_are_text_paths_or_dicts() -> None:
    assert verimat.nonlinear(ROOT / "examples/circle.txt")
    system = {
        "variables": ["x"],
        "equations": ["x^2 = c"],
        "constants": {"c": Fraction(1, 9)},
    }
    assert verimat.nonlinear(system, start=np.ones(1)).contains("1/3")
    both = verimat.roots(system, box=[-1, 1])
    assert "complete" in both.claims and both.contains(["1/3", "-1/3"])
    assert verimat.roots(system, box=[1, 2]).mid.shape == (0, 1)
    double = verimat.roots({"variables": ["x"], "equations": ["x^2"], "box": [[-1, 1]]})
    assert double.undecided and "not proved complete" in repr(double)


def test_only_a_proof_has_radii() -> None:
    failed = verimat.linsolve([[1, 1], [1, 1]], [1, 2])
    assert not failed and failed.status == "failed" and "singular" in repr(failed)
    rough = verimat.eig([[1, 2], [3, 4]], method="qr")
    assert not rough and rough.mid.shape == (1, 2) and "approximate" in repr(rough)
    for x in (failed, rough):
        with pytest.raises(verimat.NotProvedError, match="proved nothing"):
            _ = x.rad
        with pytest.raises(ValueError, match="proved nothing"):
            verimat.expm(x)


@pytest.mark.parametrize(
    ("operands", "options", "words"),
    [
        ([[[1, 2, 3], [4, 5, 6]]], {}, "Matrix A is 2×3, expected a square"),
        ([[[1, 2], [3]]], {}, "rows of different lengths"),
        ([[[np.nan]]], {}, "A has an entry that is not finite"),
        ([np.inf], {}, "not finite"),
        ([[[None]]], {}, "Cannot read None.*operand 1 of expm"),
        ([np.zeros((2, 2, 2))], {}, "Expected a matrix"),
        ([np.ma.masked_equal([[1]], 1)], {}, "masked"),
        ([[]], {}, "1×0|empty"),
        ([{"a": 1}], {}, "no matrix"),
        ([1, 1], {}, r"got 2 by position, expected \(A\)"),
        ([1], {"tim": 2}, 'no option "tim"'),
        ([1], {"time": 1j}, "complex"),
        ([1], {"time": Ball(1, 0.5)}, "radii"),
        ([1], {"digits": -1}, "Cannot set digits"),
        ([1], {"method": "none"}, "none"),
        ([1], {"timeout": 0}, "positive"),
    ],
)
def test_bad_input_is_a_value_error(operands: Any, options: Any, words: str) -> None:
    with pytest.raises(ValueError, match=words):
        verimat.solve("expm", *operands, **options)


def test_check_is_an_oracle() -> None:
    wrong = np.array([[2, 1], [1, 2 + 2**-20]])
    found = verimat.check("care", A, B, Q, 1, answer=wrong)
    assert found.error and found.error.lower <= 2**-20 <= found.error.upper < 1e-6
    assert found.correct_digits == (6, 6)
    with pytest.raises(ValueError, match="require_digits"):
        bool(found)
    assert verimat.testing.assert_digits("care", A, B, Q, 1, answer=wrong, digits=6)
    with pytest.raises(AssertionError, match="fewer than the 7 digits"):
        verimat.testing.assert_digits("care", A, B, Q, 1, answer=wrong, digits=7)
    with pytest.raises(AssertionError, match="Could not check"):
        verimat.testing.assert_digits("linsolve", 0, 1, answer=1, digits=1)
