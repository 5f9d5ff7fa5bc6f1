"""Runs Margay in an empty folder, and holds all JSON that it prints to the schema."""

import json
import os
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

import jsonschema

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("MARGAY_BUILD", ROOT / "build")).absolute()
EXAMPLES = ROOT / "benchmarks/examples"
SCHEMA = json.loads((ROOT / "docs/result.schema.json").read_text())

TRUE = "fof(goal, conjecture, p | ~p).\n"
FALSE = "fof(goal, conjecture, p).\n"
ENDLESS = (EXAMPLES / "endless.p").read_text()


def closed(schema):
    """The schema allows later members, but today's output must have none that it lacks."""
    if isinstance(schema, list):
        return [closed(part) for part in schema]
    if not isinstance(schema, dict):
        return schema
    extra = {"additionalProperties": False} if "required" in schema else {}
    return {key: closed(part) for key, part in schema.items()} | extra


VALIDATOR = jsonschema.Draft202012Validator(closed(SCHEMA))


def objects_in(output):
    reports = [json.loads(line) for line in output.decode("ascii").splitlines()]
    for report in reports:
        VALIDATOR.validate(report)
    return reports


def processes_in(group):
    found = []
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            fields = stat.read_text().rpartition(")")[2].split()
        except OSError:
            continue
        if fields and int(fields[2]) == group and fields[0] != "Z":
            found.append(int(stat.parent.name))
    return found


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.01)
    return True


class MargayTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(os.fsencode(text))
        return name

    def margay(self, *arguments, text="", program="margay"):
        run = subprocess.run([BUILD / program, *arguments], input=os.fsencode(text),
                             cwd=self.folder, capture_output=True)
        self.exit_code, self.errors = run.returncode, os.fsdecode(run.stderr)
        return run.stdout

    def says(self, *arguments, **more):
        return os.fsdecode(self.margay(*arguments, **more))

    def reports(self, *arguments, **more):
        return objects_in(self.margay("--json", *arguments, **more))

    def report(self, *arguments, **more):
        [report] = self.reports(*arguments, **more)
        return report

    def start(self, *arguments, **more):
        process = subprocess.Popen([BUILD / "margay", *arguments], cwd=self.folder,
                                   **({"stdout": subprocess.PIPE} | more), start_new_session=True)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def accepts(self, *arguments):
        """Both programs give the same verdict."""
        self.verdict = self.says(*arguments, program="margay-check")
        code = self.exit_code
        self.margay(*([] if "--check-model" in arguments else ["--check"]), *arguments)
        self.assertEqual(self.exit_code, code)
        return code == 0

    def expect_lambdapi_to_accept(self, file):
        if shutil.which("lambdapi") is None:
            print("*** SKIPPED: checks that need lambdapi, which is not on the PATH")
            return
        subprocess.run(["lambdapi", "check", "--verbose=0", file], cwd=self.folder, check=True)
