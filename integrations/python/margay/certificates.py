"""The files of a certificate, between the run that wrote them and the caller who saves them."""

import os
import sys
from pathlib import Path

MARK = "Written by Margay"
LAST_FILES = ("proof.lp", "model.lp")

Files = dict[str, str]


def read_certificate(folder: Path) -> Files:
    # The library's files are the same in all certificates, so one copy serves.
    return {path.name: sys.intern(path.read_text(encoding="utf-8"))
            for path in folder.iterdir() if path.suffix in (".lp", ".pkg")}


def write_certificate(files: Files, folder: Path) -> None:
    for path in (folder / name for name in files):
        if os.path.lexists(path) and (path.is_symlink() or not is_ours(path)):
            raise FileExistsError(f"{path} was not written by Margay; choose another folder")
    folder.mkdir(parents=True, exist_ok=True)
    # The proof goes first and comes last, so that an interruption leaves no mixture of two.
    for name in files.keys() & LAST_FILES:
        (folder / name).unlink(missing_ok=True)
    for name in sorted(files, key=LAST_FILES.__contains__):
        (folder / name).write_text(files[name], encoding="utf-8", errors="surrogatepass")


def is_ours(path: Path) -> bool:
    with open(path, "rb") as file:
        return MARK.encode() in file.readline(512)
