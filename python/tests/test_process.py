"""The life of the child process."""

import os
import shlex
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import verimat
from verimat import _child
from verimat._command import numpy_blas

ROOT = Path(__file__).parents[2]
FOREVER = 600


@pytest.fixture(autouse=True)
def begun(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Iterator[Path]:
    """Adds the problem `stuck`, and names the file for its process's number."""
    plugin = shlex.quote(f"--plugin={ROOT}/tests/testdata/stuck.ts")
    monkeypatch.setenv("VERIMAT_COMMAND", f"{os.environ['VERIMAT_COMMAND']} {plugin}")
    monkeypatch.setenv("PYTHONPATH", str(ROOT / "python"))
    verimat.stop()
    yield tmp_path / "pid"
    verimat.configure(command=None)


def wait_until(holds: Callable[[], object]) -> None:
    deadline = time.monotonic() + 60
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def pid_in(begun: Path) -> int:
    wait_until(lambda: begun.exists() and begun.read_text())
    return int(begun.read_text())


def has_ended(pid: int) -> bool:
    state = subprocess.run(
        ["ps", "-o", "stat=", str(pid)], capture_output=True, check=False
    )
    return state.stdout.strip()[:1] in (b"", b"Z")


def serving(begun: Path) -> int:
    assert verimat.solve("stuck", 7, begun=str(begun)).mid == 7
    return pid_in(begun)


def test_one_process_carries_every_bit_and_outlasts_bad_input(begun: Path) -> None:
    first = serving(begun)
    bits = np.random.default_rng(1).integers(0, 2**64, (300, 200), np.uint64)
    a = np.nan_to_num(bits.view(float))
    a[0, :3] = -0.0, 5e-324, sys.float_info.max
    assert verimat.solve("stuck", a).mid.tobytes() == a.tobytes()
    with pytest.raises(ValueError, match="square"):
        verimat.expm(a)
    assert serving(begun) == first


def test_a_timeout_stops_the_work(begun: Path) -> None:
    first = serving(begun)
    with pytest.raises(TimeoutError):
        verimat.solve("stuck", 1, seconds=FOREVER, timeout=0.2)
    assert has_ended(first)
    assert verimat.solve("stuck", 2, timeout=60).mid == 2


def test_ctrl_c_stops_the_work(begun: Path) -> None:
    def press() -> None:
        pid_in(begun)
        os.kill(os.getpid(), signal.SIGINT)

    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    finger = threading.Thread(target=press)
    finger.start()
    with pytest.raises(KeyboardInterrupt):
        verimat.solve("stuck", 1, seconds=FOREVER, begun=str(begun))
    finger.join()
    signal.signal(signal.SIGINT, previous)
    assert has_ended(pid_in(begun))
    serving(begun)


def test_each_thread_gets_its_own_answer() -> None:
    with ThreadPoolExecutor(8) as pool:
        answers = pool.map(lambda k: verimat.solve("stuck", k).mid.item(), range(200))
        assert list(answers) == list(range(200))


def test_a_fork_during_a_call_gets_a_process_of_its_own(begun: Path) -> None:
    script = """
import os, sys, threading, time, verimat
answers = []
work = lambda: answers.append(verimat.solve("stuck", 1, seconds=1, begun=sys.argv[1]))
thread = threading.Thread(target=work)
thread.start()
while not os.path.exists(sys.argv[1]): time.sleep(0.01)
if (pid := os.fork()) == 0:
    sys.exit(verimat.solve("stuck", 2).mid.item() != 2)
thread.join()
assert os.waitpid(pid, 0)[1] == 0 and answers[0].mid == 1
"""
    subprocess.run([sys.executable, "-c", script, begun], check=True, timeout=120)


def test_a_busy_child_ends_with_a_killed_python(begun: Path) -> None:
    script = (
        f"import verimat; verimat.solve('stuck', 1, seconds={FOREVER}, begun='{begun}')"
    )
    with subprocess.Popen([sys.executable, "-c", script]) as python:
        try:
            pid = pid_in(begun)
        finally:
            python.kill()
    wait_until(lambda: has_ended(pid))


def test_a_child_gives_back_the_memory_of_a_large_call(begun: Path) -> None:
    verimat.solve("stuck", 1, megabytes=520, seconds=0.1)
    heavy = serving(begun)
    wait_until(lambda: serving(begun) != heavy)
    assert has_ended(heavy)


def test_a_child_that_dies_is_replaced(begun: Path) -> None:
    killer = threading.Thread(target=lambda: os.kill(pid_in(begun), signal.SIGKILL))
    killer.start()
    with pytest.raises(verimat.CommandError, match="ended with status -9"):
        verimat.solve("stuck", 1, seconds=FOREVER, begun=str(begun))
    killer.join()
    serving(begun)


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
def test_the_child_uses_the_blas_of_numpy(
    begun: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    for variable in ("VERIMAT_BACKEND", "VERIMAT_BLAS", "CONDA_PREFIX"):
        monkeypatch.delenv(variable, raising=False)
    assert verimat.expm(np.tri(60)).backend == "blas"
    assert str(numpy_blas()) in Path(f"/proc/{serving(begun)}/maps").read_text()
    verimat.stop()
    monkeypatch.setattr(_child, "numpy_blas", lambda: "libm.so.6")
    assert verimat.expm(np.tri(60))


def test_a_wrong_command_is_explained(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(_child, "__version__", "99.0.0")
    with pytest.raises(verimat.CommandError, match="has version .* Install version"):
        verimat.expm(1)
    for command, words in [
        ("no-such-verimat", "Cannot find"),
        ([sys.executable, "-c", "exit('Unknown command')"], "Unknown command"),
        ([sys.executable, "-c", "print('hello' * 9)"], "printed 'hello"),
    ]:
        verimat.configure(command=command)
        with pytest.raises(verimat.CommandError, match=f"(?s){words}.*npm install"):
            verimat.expm(1)
