"""Proved bounds on the error of an answer from other software."""

from __future__ import annotations

from typing import Any, Literal, NamedTuple

from ._arguments import request
from ._frame import Message
from ._session import ask
from ._solve import Operand, System


class Bounds(NamedTuple):
    """The true value lies between these."""

    lower: float
    upper: float


class Check:
    """What `check` found. The bounds are None unless the status is "verified"."""

    def __init__(self, reply: Message) -> None:
        def bounds(key: str) -> Bounds | None:
            return Bounds(**reply[key]) if key in reply else None

        self.status: Literal["verified", "failed"] = reply["status"]
        self.problem: str = reply["problem"]
        self.reason: str | None = reply.get("reason")
        #: What was proved of the solution that the answer is compared with.
        self.claims: list[str] = reply["claims"]
        self.notes: list[str] = reply["notes"]
        #: max |answer - X|, that over max |X|, and the whole digits that this leaves.
        self.error = bounds("error")
        self.relative_error = bounds("relative_error")
        self.correct_digits = bounds("correct_digits")
        #: `row` and `column`, counted from 1, and `error`.
        self.worst: dict[str, Any] | None = reply.get("worst")
        #: False if the answer may be nearer to another solution.
        self.nearest: bool | None = reply.get("nearest")
        #: Whether the required digits are proved, if any were required.
        self.passed: bool | None = reply.get("passed")
        self._text: str = reply["text"]

    def __bool__(self) -> bool:
        """Whether it passed. Bounds alone are no verdict, so `assert check(...)` needs digits."""
        if self.passed is None:
            raise ValueError("A check is neither true nor false without require_digits")
        return self.passed

    def __repr__(self) -> str:
        return self._text


def check(
    problem: str,
    /,
    *operands: Operand | System | None,
    answer: Operand,
    require_digits: int | None = None,
    timeout: float | None = None,
    **options: Any,
) -> Check:
    """Bounds the error of an answer. The operands and options are those of the problem."""
    keywords = {**options, "answer": answer, "require_digits": require_digits}
    return Check(ask(request("check", problem, operands, keywords), timeout))
