"""The messages of `verimat serve`, as cli/serve/frame.ts describes them."""

from __future__ import annotations

import json
import struct
from io import RawIOBase
from typing import Any

import numpy as np

from ._wire import Array

Message = dict[str, Any]

_MARK = b"@verimat"
_HEAD = struct.Struct("<8sdd")
# Each write wakes the command, which costs more than copying this much.
_SMALL_BYTES = 65536


class ForeignOutputError(Exception):
    """What was read is no frame."""


def pack(message: Message) -> list[memoryview]:
    """The bytes of a message, in parts. Arrays in it become planes of doubles."""
    planes: list[Array] = []

    def place(plane: Array) -> Message:
        at = sum(x.size for x in planes)
        planes.append(np.ascontiguousarray(plane, "<f8").reshape(-1))
        return {"doubles_at": at, "count": plane.size}

    text = json.dumps(message, default=place, allow_nan=False).encode()
    size = sum(x.nbytes for x in planes)
    head = memoryview(_HEAD.pack(_MARK, len(text), size) + text)
    parts = [head, *(x.view(np.uint8).data for x in planes)]
    return [memoryview(b"".join(parts))] if size < _SMALL_BYTES else parts


def write(pipe: RawIOBase, parts: list[memoryview]) -> None:
    """Writes all of a packed message."""
    for part in parts:
        while part:
            part = part[pipe.write(part) :]


def _take(pipe: RawIOBase, size: float) -> Array:
    whole = np.empty(int(size), np.uint8)
    rest = whole.data
    while rest:
        count = pipe.readinto(rest)
        if not count:
            raise EOFError
        rest = rest[count:]
    return whole


def read(pipe: RawIOBase) -> Message:
    """The next message. Raises `EOFError` if the pipe closes first."""
    head = _take(pipe, _HEAD.size).tobytes()
    mark, text_size, size = _HEAD.unpack(head)
    if mark != _MARK:
        raise ForeignOutputError(head.decode(errors="replace"))
    text = _take(pipe, text_size).tobytes()
    doubles = _take(pipe, size).view("<f8")

    def fill(x: Message) -> Any:
        if "doubles_at" in x:
            return doubles[x["doubles_at"] : x["doubles_at"] + x["count"]]
        return float(doubles[x["double_at"]]) if "double_at" in x else x

    message: Message = json.loads(text, object_hook=fill)
    return message
