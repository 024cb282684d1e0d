"""Matrices for a person to read. Enclosures are true as printed."""

from __future__ import annotations

from decimal import ROUND_CEILING, Context, Decimal
from fractions import Fraction
from html import escape
from typing import Any

from ._numbers import exact
from ._wire import Array

# A heading, and the cells under it.
Section = tuple[str, list[list[str]]]

_MOST_ROWS, _MOST_COLUMNS, _MOST_ENTRIES = 8, 4, 24
_UPWARD = Context(prec=2, rounding=ROUND_CEILING)
# An exact entry is cut to the digits that tell doubles apart, or to the most that can be asked.
_DOUBLE_DIGITS, _LONG_DIGITS = 17, 1100


def _decimal(x: Fraction, context: Context) -> Decimal:
    return context.divide(Decimal(x.numerator), Decimal(x.denominator))


def _rounded(x: Fraction, rad: Fraction, most: int) -> Decimal:
    """To one place below the radius's first digit."""
    digits = most
    if rad:
        digits = _decimal(x, _UPWARD).adjusted() - _decimal(rad, _UPWARD).adjusted() + 2
    return _decimal(
        x if digits > 0 else Fraction(0), Context(prec=max(1, min(digits, most)))
    )


def _entry(mid: Any, rad: Any, disc: bool) -> str:
    """The printed radius also covers the rounding of both parts of the midpoint."""
    if rad is None:
        return str(mid)
    parts, radius = exact(mid), Fraction(rad)
    most = _LONG_DIGITS if isinstance(mid, tuple) else _DOUBLE_DIGITS
    re, im = shown = [_rounded(x, radius, most) for x in parts]
    radius += sum(abs(x - Fraction(y)) for x, y in zip(parts, shown))
    text = f"{re:g}{im:+g}j" if im or (disc and radius) else f"{re:g}"
    return f"{text} ± {_decimal(radius, _UPWARD):.1e}" if radius else text


def cells(
    mid: Array, rad: Array | None = None, *, discs: bool = False
) -> list[list[str]]:
    """The top left corner of a matrix, with dots for the rest. A long row is turned."""
    if mid.shape[0] == 1 and mid.shape[1] > _MOST_COLUMNS:
        return cells(mid.T, None if rad is None else rad.T, discs=discs)
    rows, cols = mid.shape
    most = _MOST_ENTRIES if cols == 1 else _MOST_ROWS
    table = [
        [
            _entry(mid[i, j], None if rad is None else rad[i, j], discs)
            for j in range(min(cols, _MOST_COLUMNS))
        ]
        + ["..."] * (cols > _MOST_COLUMNS)
        for i in range(min(rows, most))
    ]
    return table + [["..."] * len(row) for row in table[:1] if rows > most]


def plain(sections: list[Section]) -> str:
    """For a terminal."""
    lines = []
    for heading, table in sections:
        signed = [[x if x.startswith("-") else f" {x}" for x in row] for row in table]
        widths = [max(map(len, column)) for column in zip(*signed)]
        lines.append(heading)
        lines += [
            f" {'  '.join(map(str.ljust, row, widths))}".rstrip() for row in signed
        ]
    return "\n".join(lines)


def html(sections: list[Section]) -> str:
    """For a notebook."""
    parts = []
    for heading, table in sections:
        rows = ("".join(f"<td>{escape(x)}</td>" for x in row) for row in table)
        parts.append(f"<p>{escape(heading)}</p>")
        if table:
            parts.append(f"<table>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>")
    return "".join(parts)
