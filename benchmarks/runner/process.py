"""Runs a program under a limit, and measures it."""

import os
import select
import signal
import time
from typing import NamedTuple


class Measurement(NamedTuple):
    exit_code: int  # Minus the signal, if one ended it.
    seconds: float
    cpu_seconds: float
    peak_mb: int
    killed: bool


def measure(command: list[str], log: str, limit: float) -> Measurement:
    """Appends both output streams to `log`. Leaves no process behind, whatever happens."""
    streams = [
        (os.POSIX_SPAWN_OPEN, 0, os.devnull, os.O_RDONLY, 0),
        (os.POSIX_SPAWN_OPEN, 1, log, os.O_WRONLY | os.O_CREAT | os.O_APPEND, 0o666),
        (os.POSIX_SPAWN_DUP2, 1, 2),
    ]
    start = time.monotonic()
    pid = os.posix_spawnp(command[0], command, os.environ, file_actions=streams, setsid=True)
    try:
        with open(os.pidfd_open(pid), "rb", buffering=0) as process:
            ended, _, _ = select.select([process], [], [], limit)
        seconds = time.monotonic() - start
    finally:
        os.killpg(pid, signal.SIGKILL)
        _, status, usage = os.wait4(pid, 0)
    return Measurement(
        exit_code=os.waitstatus_to_exitcode(status),
        seconds=round(seconds, 4),
        cpu_seconds=round(usage.ru_utime + usage.ru_stime, 4),
        peak_mb=usage.ru_maxrss // 1024,
        killed=not ended,
    )
