"""The build keeps trusted/ closed, and the manual says truly how large it is."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("MARGAY_BUILD", ROOT / "build"))


def run(*command):
    return subprocess.run([str(word) for word in command], capture_output=True, text=True)


class ClosedFolder(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.source, self.build = Path(folder.name) / "source", Path(folder.name) / "build"
        shutil.copytree(ROOT, self.source, symlinks=True,
                        ignore=shutil.ignore_patterns("build", "build-*", ".*", "tests", "docs"))

    def configure(self):
        return run("cmake", "-S", self.source, "-B", self.build, "-DMARGAY_TESTS=OFF")

    def test_the_build_refuses_an_include_out_of_trusted(self):
        self.assertEqual(self.configure().returncode, 0)
        header = self.source / "trusted/check/fault.h"
        text = header.read_text()
        for include in ('"kernel/term.h"', '"../../kernel/rule.h"',
                        '"trusted/../kernel/rule.h"', f"<{self.source}/kernel/rule.h>",
                        '"embedded/stdlib-lp/rules.lp.inc"'):
            with self.subTest(include):
                header.write_text(f"{text}#include {include}\n")
                result = run("cmake", "--build", self.build, "--target", "margay-check")
                self.assertNotEqual(result.returncode, 0)
                self.assertIn("include nothing from outside itself",
                              " ".join((result.stdout + result.stderr).split()))

    def test_the_build_refuses_to_link_another_folder(self):
        lists = self.source / "CMakeLists.txt"
        lists.write_text(lists.read_text().replace("trusted/verdict USES",
                                                   "trusted/verdict USES kernel"))
        self.assertIn("may not use kernel/", self.configure().stderr)


class Contents(unittest.TestCase):
    def test_margay_check_holds_none_of_the_prover(self):
        symbols = run("nm", "--demangle", BUILD / "margay-check").stdout
        self.assertIn("margay::Statement::", symbols)
        for name in ("margay::Terms::", "margay::Signature::", "margay::Clause", "CaDiCaL"):
            self.assertNotIn(name, symbols)

    def test_the_manual_gives_the_size_of_trusted(self):
        lines = sum(len(path.read_bytes().splitlines())
                    for path in (ROOT / "trusted").rglob("*") if path.is_file())
        manual = (ROOT / "docs/certificates.md").read_text()
        stated = re.search(r"`trusted/`, about ([\d,]+) lines", manual)
        self.assertIsNotNone(stated)
        self.assertAlmostEqual(int(stated[1].replace(",", "")), lines, delta=lines / 50)
