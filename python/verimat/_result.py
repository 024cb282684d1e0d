"""What each problem's function returns."""

from __future__ import annotations

import math
from typing import Any, Literal

from . import _text
from ._ball import Ball
from ._frame import Message
from ._members import holds_members
from ._wire import Array, decode


class NotProvedError(ValueError, AttributeError):
    """A result was asked for what only a proof has."""


class Result:
    """A proof, an approximation, or the reason for a failure. It is true if it is a proof.

    A proof says that |X - mid| <= rad in every entry, for every member of the input. It can
    be an operand of another call. Matrices have two dimensions: a list is one row.
    """

    def __init__(self, reply: Message) -> None:
        self.status: Literal["verified", "approximate", "failed"] = reply["status"]
        self.problem: str = reply["problem"]
        self.method: str = reply["method"]
        #: What was proved, such as "unique" or "stabilizing".
        self.claims: list[str] = reply["claims"]
        self.reason: str | None = reply.get("reason")
        self.notes: list[str] = reply.get("notes", [])
        self.digits: float | None = reply.get("digits")
        self.normwise_digits: float | None = reply.get("normwise_digits")
        self.seconds: float = reply["seconds"]
        self.backend: str = reply["backend"]
        self.iterations: int | None = reply.get("iterations")
        self.history: list[float] = reply.get("history", [])
        #: The names of the entries, where the problem has them.
        self.variables: list[str] | None = reply.get("variables")
        #: For each entry the number of its cluster, counted from 1.
        self.clusters: list[int] | None = reply.get("clusters")
        #: Rows of the exact result in decimal, where it is known.
        self.exact: list[list[str]] | None = reply.get("exact")
        self.condition: dict[str, Any] | None = reply.get("condition")
        self._form = reply.get("form")
        self._value: Ball | Array | None = self._output(reply.get("value"))
        #: Further outputs, which are also attributes: Balls, or arrays if nothing is proved.
        self.extras: dict[str, Any] = {
            name: self._output(x) for name, x in reply.get("extras", {}).items()
        }
        #: With the claim "unique": the set that holds no other solution. None: there is none.
        self.region: Ball | None = self._output(reply.get("region"))
        #: For a list without the claim "complete": rows that hold every other member.
        self.undecided: Ball | None = self._output(reply.get("undecided"))

    def _output(self, wire: Message | None) -> Any:
        return wire and (Ball._from_wire(wire) if self else decode(wire)[0])

    def __bool__(self) -> bool:
        return self.status == "verified"

    def __getattr__(self, name: str) -> Any:
        if isinstance(getattr(Result, name, None), property):
            # Python has dropped the property's own error, since that is an AttributeError.
            return object.__getattribute__(self, name)
        extras = vars(self).get("extras", {})
        if name not in extras:
            raise AttributeError(
                f"The result has no {name}; its extras: {list(extras)}"
            )
        return extras[name]

    @property
    def ball(self) -> Ball:
        """The enclosure. Without a proof, this and all that follows raise NotProvedError."""
        if isinstance(self._value, Ball):
            return self._value
        cause = self.reason or f"{self.method} gives only an approximation, in mid"
        raise NotProvedError(f"{self.problem} proved nothing: {cause}")

    @property
    def mid(self) -> Array:
        """The midpoints, or the answer of a method without proof."""
        value = self._value
        return self.ball.mid if value is None or isinstance(value, Ball) else value

    @property
    def rad(self) -> Array:
        """The radii."""
        return self.ball.rad

    @property
    def inf(self) -> Array:
        """mid - rad, rounded down."""
        return self.ball.inf

    @property
    def sup(self) -> Array:
        """mid + rad, rounded up."""
        return self.ball.sup

    @property
    def decimal(self) -> dict[str, Any] | None:
        """With `digits` above 16: `mid` and `rad` as rows of strings, true as written."""
        return self.ball.decimal

    def contains(self, x: Any) -> bool:
        """As `Ball.contains`. Of eigenvalues or roots, x may list any number in any order."""
        if self._form == "matrix":
            return self.ball.contains(x)
        return holds_members(self.ball, x, rows=self._form == "rows")

    def __contains__(self, x: Any) -> bool:
        return self.contains(x)

    def _sections(self) -> list[_text.Section]:
        facts = [f"{self.problem}: {self.status}"]
        if self.normwise_digits is not None and self.mid.size:
            facts.append(f"{math.floor(self.normwise_digits * 10) / 10} digits")
        if self._form == "rows" and self and "complete" not in self.claims:
            facts.append("not proved complete")
        lines = [", ".join(facts) + (f"; {self.reason}" if self.reason else "")]
        for title in ("claims", "variables"):
            if getattr(self, title):
                lines.append(f"{title}: {', '.join(getattr(self, title))}")
        if self.clusters and len(set(self.clusters)) < len(self.clusters):
            lines.append(f"clusters: {self.clusters}")
        outputs = {"value": self._value, "undecided": self.undecided, **self.extras}
        return [(line, []) for line in [*lines, *self.notes]] + [
            (f"{name} {x.shape}:", x._cells() if self else _text.cells(x))
            for name, x in outputs.items()
            if x is not None
        ]

    def __repr__(self) -> str:
        return _text.plain(self._sections())

    def _repr_html_(self) -> str:
        return _text.html(self._sections())
