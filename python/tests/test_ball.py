"""Ends, containment and printing, against exact rationals."""

import itertools
import math
import random
import re
import sys
from fractions import Fraction
from typing import Any

import numpy as np
import pytest

from verimat import Ball
from verimat._members import holds_members


def pairs() -> list[tuple[float, float]]:
    draw = random.Random(1)
    edges = [
        0.0,
        5e-324,
        sys.float_info.min,
        2**-53,
        0.1,
        1.0,
        3 * 2.0**970,
        1e300,
        sys.float_info.max,
    ]
    mids = [
        math.ldexp(draw.uniform(-1, 1), draw.randint(-1070, 1000)) for _ in range(400)
    ]
    return [(sign * x, r) for sign in (1, -1) for x in edges for r in edges] + [
        (x, abs(x) * draw.random() * 2.0 ** draw.randint(-60, 3)) for x in mids
    ]


def test_the_ends_are_the_nearest_doubles_outside() -> None:
    for mid, rad in pairs():
        ball = Ball(mid, rad)
        low, high = Fraction(mid) - Fraction(rad), Fraction(mid) + Fraction(rad)
        inf, sup = float(ball.inf), float(ball.sup)
        assert inf <= low < math.nextafter(inf, math.inf)
        assert sup >= high > math.nextafter(sup, -math.inf)
    disc = Ball(1 + 2j, 0.5)
    assert (disc.inf.item(), disc.sup.item()) == (0.5 + 1.5j, 1.5 + 2.5j)


def test_containment_is_exact() -> None:
    for mid, rad in pairs():
        ball = Ball([mid], rad)
        for end in (ball.inf[0], ball.sup[0]):
            for x in (float(end), math.nextafter(end, mid)):
                wanted = math.isfinite(x) and abs(Fraction(x) - Fraction(mid)) <= rad
                assert ball.contains(x) == wanted
    disc = Ball(0j, 5)
    assert 3 + 4j in disc and complex(3, math.nextafter(4, 5)) not in disc
    assert Ball(3, 2) in disc and Ball(3, math.nextafter(2, 3)) not in disc
    assert Ball(0, 6) not in disc and not disc.contains(math.nan)
    with pytest.raises(ValueError, match="shape"):
        Ball(np.eye(2)).contains([1, 0, 0, 1])


def test_a_real_ball_holds_real_numbers_only() -> None:
    line = Ball([[0.0]], 1)
    for x in (0.5j, Ball(0j, 0.5), np.clongdouble(0.5j)):
        assert x not in line and not holds_members(line, x, rows=False)
    for y in (0.5 + 0j, Ball(0.5 + 0j), Fraction(1, 3)):
        assert y in line and holds_members(line, y, rows=False)
    assert "0+0j ±" in repr(Ball(0j, 1))


def test_members_are_paired_off_whenever_they_can_be() -> None:
    draw = np.random.default_rng(1)
    for _ in range(200):
        mid, rad, x = draw.integers(0, [[6], [3], [6]], (3, 4))
        orders = itertools.permutations(x)
        wanted = any(np.all(abs(np.array(y) - mid) <= rad) for y in orders)
        assert holds_members(Ball([mid], [rad]), x, rows=False) == wanted


def test_what_is_printed_holds_the_ball() -> None:
    for mid, rad in pairs():
        shown, _, radius = repr(Ball(mid, rad)).splitlines()[1].partition("±")
        assert abs(Fraction(shown) - Fraction(mid)) + Fraction(rad) <= Fraction(
            radius or 0
        )
        assert Fraction(radius or 0) <= 2 * Fraction(rad) + abs(Fraction(mid)) / 10**16
    assert re.search(r"1\+0\.333j ± 1\.[01]e-2", repr(Ball(1 + 1j / 3, 0.01)))
    assert len(repr(Ball(np.eye(500), 0.1)).splitlines()) < 12


@pytest.mark.parametrize(
    ("mid", "rad"),
    [
        (1, -1),
        (1, math.nan),
        (1, 1j),
        ([1, 2], [1]),
        (2**53 + 1, 0),
        (1, "0.1"),
        (10**400, 0),
    ],
)
def test_a_ball_rounds_nothing(mid: Any, rad: Any) -> None:
    with pytest.raises(ValueError, match="Ball|radi"):
        Ball(mid, rad)
