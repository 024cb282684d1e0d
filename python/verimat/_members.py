"""Containment for results whose members come in any order."""

from __future__ import annotations

from typing import Any

import numpy as np

from ._ball import Ball, all_inside, entries_of, fits_field


def _can_pair(fits: list[list[int]]) -> bool:
    """Whether each member can have a place of its own among those that it fits."""
    holder: dict[int, int] = {}
    for newcomer in range(len(fits)):
        # A search for a free place. Each step is a member, and the moves that displace it.
        steps: list[tuple[int, dict[int, int]]] = [(newcomer, {})]
        seen: set[int] = set()
        for member, moves in steps:
            free = next((place for place in fits[member] if place not in holder), None)
            if free is not None:
                holder |= {**moves, free: member}
                break
            fresh = [place for place in fits[member] if place not in seen]
            steps += [(holder[place], {**moves, place: member}) for place in fresh]
            seen.update(fresh)
        else:
            return False
    return True


def holds_members(ball: Ball, x: Any, *, rows: bool) -> bool:
    """Whether each entry of x, or each row, lies in an entry or row that it has to itself."""
    width = ball.shape[1] if rows else 1
    given = entries_of(x)
    shape = given[0].shape
    if rows and width > 1 and given[0].size and shape[-1:] != (width,):
        raise ValueError(f"Cannot compare shape {shape} with rows of {width}")
    inner, inner_rad = (plane.reshape(-1, width) for plane in given)
    mid, rad = (plane.reshape(-1, width) for plane in ball._finest())
    low, high = (end.real.reshape(-1, width) for end in (ball.inf, ball.sup))

    def places(k: int) -> list[int]:
        near = np.ones(len(mid), bool)
        if inner.dtype != object and not ball.decimal:
            near = np.all((low <= inner[k].real) & (inner[k].real <= high), axis=1)
        return [
            int(j)
            for j in np.flatnonzero(near)
            if all_inside(inner[k], inner_rad[k], mid[j], rad[j])
        ]

    return fits_field(ball, x) and _can_pair([places(k) for k in range(len(inner))])
