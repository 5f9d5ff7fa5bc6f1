"""Hands jobs to GNU parallel, and yields their results as they come."""

import json
import shlex
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from .records import Job, Result


def job_command() -> str:
    """Without `site`, and from cached byte code, Python starts in half the time."""
    root = str(Path(__file__).resolve().parent.parent)
    program = f"import sys; sys.path.insert(0, {root!r}); import runner.job; runner.job.main()"
    return shlex.join([sys.executable, "-ISc", program])


def dispatch(
    jobs: list[Job], at_once: int | None, cores_each: int, hosts: Path | None
) -> Iterator[Result]:
    """A job that fails or is killed has no result."""
    command = ["parallel", "--plain", "--jobs", str(at_once or f"{100 // cores_each}%")]
    if hosts is not None:
        command += ["--sshloginfile", str(hosts.absolute())]
    with tempfile.TemporaryFile("w+") as queue:
        queue.writelines(json.dumps(job) + "\n" for job in jobs)
        queue.seek(0)
        with subprocess.Popen(
            [*command, job_command()], stdin=queue, stdout=subprocess.PIPE, text=True
        ) as parallel:
            assert parallel.stdout is not None
            try:
                for line in parallel.stdout:
                    try:
                        yield json.loads(line)
                    except ValueError:  # A login script's greeting, or a line cut short.
                        print(line.rstrip(), file=sys.stderr)
            finally:
                parallel.send_signal(signal.SIGTERM)
