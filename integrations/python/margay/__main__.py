"""The commands `margay` and `margay-check`, and `python -m margay`."""

import os
import sys

from .process import program


def run_prover() -> None:
    os.execv(program("margay"), ["margay", *sys.argv[1:]])


def run_checker() -> None:
    os.execv(program("margay-check"), ["margay-check", *sys.argv[1:]])


if __name__ == "__main__":
    run_prover()
