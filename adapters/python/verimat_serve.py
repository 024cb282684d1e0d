"""Serves a Python function as a method of verimat: verimat_serve.py FILE FUNCTION."""

from __future__ import annotations

import importlib.util
import inspect
import json
import math
import os
import platform
import sys
import time
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any, TextIO

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[2] / "python"))
from verimat._wire import decode, encode

Message = dict[str, Any]
Function = Callable[..., Any]


def load(path: Path, name: str) -> Function:
    """Imports the file, which may import those beside it."""
    # A file named after a library, such as scipy.py, must not hide it.
    hides = path.stem.isidentifier() and importlib.util.find_spec(path.stem)
    sys.path.insert(len(sys.path) if hides else 0, str(path.parent))
    spec = importlib.util.spec_from_file_location("method", path)
    if spec is None or spec.loader is None:
        raise ImportError(f"{path.name} is no Python file")
    module = sys.modules["method"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    function: Function | None = getattr(module, name, None)
    if not callable(function):
        raise ImportError(f"{path.name} has no function {name}")  # noqa: TRY004
    return function


def versions() -> str:
    """Those of Python, of the method, and of the packages that it has imported."""
    standard = {"verimat", *getattr(sys, "stdlib_module_names", ())}
    packages = [
        f"{name} {version}"
        for name, module in sorted(sys.modules.items())
        if "." not in name and name[0] != "_" and name not in standard
        if isinstance(
            version := getattr(module, "__dict__", {}).get("__version__"), str
        )
    ]
    return ", ".join([f"Python {platform.python_version()}", *packages])


def arguments(request: Message) -> tuple[list[Any], Message]:
    """The operands, and all keywords."""
    radii: Message = {}

    def read(name: str, value: Any) -> Any:
        if not isinstance(value, dict):
            return value
        mid, rad = decode(value)
        rad = np.zeros(mid.shape) if rad is None else rad
        scalar = value.get("scalar")
        radii[name] = rad.item() if scalar else rad
        return mid.item() if scalar else mid

    operands = list(map(read, request["names"], request["operands"]))
    offered = {k: read(k, x) for k, x in request["keywords"].items()}
    return operands, {**offered, "radii": radii}


def takes(function: Function, keyword: str, *, by_name: bool) -> bool:
    """Whether a function has a parameter or, unless `by_name`, takes any keyword."""
    try:
        parameters = inspect.signature(function).parameters
    except ValueError:
        return not by_name
    any_keyword = any(x.kind is x.VAR_KEYWORD for x in parameters.values())
    return keyword.replace("-", "_") in parameters or (any_keyword and not by_name)


def matrix(part: Any) -> Message:
    """An array, or a dict with mid and perhaps rad."""
    return (
        encode(part["mid"], part.get("rad")) if isinstance(part, dict) else encode(part)
    )


def reply_of(result: Any, outputs: list[str]) -> Message:
    """What a function returned, in the terms of the protocol."""
    if isinstance(result, tuple):
        if not 0 < len(result) <= len(outputs):
            raise TypeError(
                f"got {len(result)} results for the outputs {', '.join(outputs)}; "
                'an enclosure is {"mid": ..., "rad": ...}'
            )
        result = {"mid": result[0], "extras": dict(zip(outputs[1:], result[1:]))}
    if not isinstance(result, dict):
        return {"value": matrix(result)}
    reply = {key: x for key, x in result.items() if key not in ("mid", "rad")}
    if not reply.keys() & {"failed", "skipped"}:
        reply["value"] = matrix(result)
    for key in reply.keys() & {"region", "undecided"}:
        reply[key] = matrix(reply[key])
    if "extras" in reply:
        reply["extras"] = {name: matrix(x) for name, x in reply["extras"].items()}
    if "history" in reply:
        reply["history"] = [x if math.isfinite(x) else None for x in reply["history"]]
    return reply


def answer(function: Function, request: Message) -> Message:
    """Times the call alone."""
    operands, offered = arguments(request)
    keywords = {}
    for key, value in offered.items():
        if takes(function, key, by_name=key not in request["required"]):
            keywords[key.replace("-", "_")] = value
        elif key in request["required"]:
            return {"skipped": f"the function takes no keyword {key}"}
    start = time.perf_counter()
    try:
        result = function(*operands, **keywords)
    except np.linalg.LinAlgError as error:
        result = {"failed": str(error) or "LinAlgError"}
    seconds = time.perf_counter() - start
    return {**reply_of(result, request["outputs"]), "seconds": seconds}


def describe(error: Exception, path: Path) -> str:
    """An exception, and the last line of the user's file that led to it."""
    frames = traceback.extract_tb(error.__traceback__)
    places = [f" ({path.name}:{f.lineno})" for f in frames if f.filename == str(path)]
    return f"{type(error).__name__}: {error}{places[-1] if places else ''}"


def send(replies: TextIO, message: Message) -> None:
    """Writes one message, in which NumPy's numbers and arrays become plain ones."""
    whole = {**message, "version": versions()}
    text = json.dumps(whole, allow_nan=False, default=lambda x: x.tolist())
    print("@verimat", text, file=replies, flush=True)


def main(file: str, name: str) -> None:
    """Answers requests until they end."""
    # The protocol keeps the pipes: the function and its libraries print to standard error.
    requests = os.fdopen(os.dup(0), encoding="utf-8")
    replies = os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    path = Path(file)
    try:
        function = load(path, name)
    except Exception as error:  # noqa: BLE001 - the user's code may raise anything
        send(replies, {"error": describe(error, path)})
        return
    send(replies, {"protocol": 1})
    for request in map(json.loads, requests):
        try:
            send(replies, {**answer(function, request), "id": request["id"]})
        except Exception as error:  # noqa: BLE001
            send(replies, {"error": describe(error, path), "id": request["id"]})


if __name__ == "__main__":
    main(*sys.argv[1:])
