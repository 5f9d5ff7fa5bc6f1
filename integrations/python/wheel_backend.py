"""Builds the Python package for pip, by the hooks of PEP 517.

The wheel is Python files beside two static programs, so CMake and the standard library suffice.
Then pip has nothing to download first, and a machine without a package index can install Margay.
"""

import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PACKAGE = Path(__file__).resolve().parent / "margay"
PROGRAMS = ("margay", "margay-check")
LINKED_LIBRARIES = ("libabsl", "libcadical", "libcxxopts", "libgmp", "nlohmann-json3")

ENTRY_POINTS = """[console_scripts]
margay = margay.__main__:run_prover
margay-check = margay.__main__:run_checker
"""


def project_fact(pattern: str) -> str:
    found = re.search(pattern, (ROOT / "CMakeLists.txt").read_text(encoding="utf-8"))
    assert found is not None
    return found[1]


def version() -> str:
    return project_fact(r"project\(margay VERSION (\S+)")


def metadata() -> bytes:
    summary = project_fact(r'DESCRIPTION "(.*)"')
    head = (f"Metadata-Version: 2.1\nName: margay\nVersion: {version()}\nSummary: {summary}\n"
            "Requires-Python: >=3.10\nClassifier: Typing :: Typed\n"
            "Description-Content-Type: text/markdown\n\n")
    return head.encode() + (ROOT / "docs/python.md").read_bytes()


def compile_programs(folder: Path) -> None:
    cores = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
    try:
        subprocess.run(["cmake", "-S", ROOT, "-B", folder, "-DCMAKE_UNITY_BUILD=ON",
                        "-DMARGAY_TESTS=OFF", "-DMARGAY_STATIC=ON", "-DCMAKE_EXE_LINKER_FLAGS=-s"],
                       check=True)
    except (FileNotFoundError, subprocess.CalledProcessError):
        raise SystemExit("Margay needs CMake, a C++20 compiler and some libraries. On Debian, "
                         "`scripts/install-packages build` in a checkout installs them.") from None
    subprocess.run(["cmake", "--build", folder, "--parallel", cores, "--target", *PROGRAMS],
                   check=True)


def write_wheel(folder: Path, programs: Path) -> str:
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    info = f"margay-{version()}.dist-info"
    files = {f"margay/{path.name}": path.read_bytes()
             for path in sorted(PACKAGE.iterdir()) if path.suffix in (".py", ".typed")}
    files |= {f"margay/bin/{name}": (programs / name).read_bytes() for name in PROGRAMS}
    files["margay/result.schema.json"] = (ROOT / "docs/result.schema.json").read_bytes()
    for library in LINKED_LIBRARIES:
        if (notice := Path(f"/usr/share/doc/{library}-dev/copyright")).exists():
            files[f"{info}/licences/{library}"] = notice.read_bytes()
    files[f"{info}/METADATA"] = metadata()
    files[f"{info}/entry_points.txt"] = ENTRY_POINTS.encode()
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: margay\nRoot-Is-Purelib: false\nTag: {tag}\n".encode())

    record = ""
    for name, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
        record += f"{name},sha256={digest},{len(content)}\n"
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()

    wheel_name = f"margay-{version()}-{tag}.whl"
    with zipfile.ZipFile(folder / wheel_name, "w") as wheel:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o100755 if "/bin/" in name else 0o100644) << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel_name


def prepare_metadata_for_build_wheel(metadata_directory: str,
                                     config_settings: dict[str, str] | None = None) -> str:
    info = Path(metadata_directory, f"margay-{version()}.dist-info")
    info.mkdir()
    (info / "METADATA").write_bytes(metadata())
    (info / "entry_points.txt").write_text(ENTRY_POINTS)
    return info.name


def build_wheel(wheel_directory: str, config_settings: dict[str, str] | None = None,
                metadata_directory: str | None = None) -> str:
    """The setting `programs` names a folder in which the two programs are built already."""
    if config_settings and "programs" in config_settings:
        return write_wheel(Path(wheel_directory), Path(config_settings["programs"]))
    with tempfile.TemporaryDirectory() as build:
        compile_programs(Path(build))
        return write_wheel(Path(wheel_directory), Path(build))


def build_sdist(sdist_directory: str, config_settings: dict[str, str] | None = None) -> str:
    if shutil.which("git") is None or not (ROOT / ".git").exists():
        raise SystemExit("A source distribution is made from a checkout, with git.")
    listing = subprocess.run(["git", "ls-files", "-z"], cwd=ROOT, check=True, text=True,
                             capture_output=True).stdout
    stem = f"margay-{version()}"
    with tarfile.open(Path(sdist_directory, stem + ".tar.gz"), "w:gz", dereference=True) as archive:
        for name in filter(None, listing.split("\0")):
            archive.add(ROOT / name, f"{stem}/{name}")
        entry = tarfile.TarInfo(f"{stem}/PKG-INFO")
        entry.size = len(metadata())
        archive.addfile(entry, io.BytesIO(metadata()))
    return stem + ".tar.gz"
