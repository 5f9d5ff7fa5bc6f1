"""One prover on one problem, with the checks of its certificate.

GNU parallel starts this on any host, with a Job as its argument, and it prints a Result. It is
started thousands of times, so it imports little.
"""

import json
import os
import signal
import sys

from . import provers
from .process import Measurement, measure
from .records import CRASH, DISPROVED, OVERRUN, PROVED, Check, Job, Result, faults

GRACE_SECONDS = 0.5
CHECK_SECONDS = 120
LAMBDAPI_MODEL_SECONDS = 60
LOG = "output.txt"
CERTIFICATE = "certificate"


def run_check(command: list[str]) -> Check:
    run = measure(command, LOG, CHECK_SECONDS)
    return {"accepted": run.exit_code == 0, "seconds": run.seconds}


def change_base(margay: str, base: str) -> None:
    """Certificates on two bases differ in base.lp alone, so there is no need to search again."""
    with open("true.p", "w") as problem:
        problem.write("thf(goal,conjecture,$true).\n")
    measure([margay, "true.p", "--lp", "other", "--lp-base", base], os.devnull, CHECK_SECONDS)
    os.replace("other/base.lp", f"{CERTIFICATE}/base.lp")


def check_certificate(job: Job, problem: str, result: Result) -> None:
    files = [f"{CERTIFICATE}/{name}" for name in ("problem.lp", "proof.lp")]
    result["certificate_bytes"] = sum(map(os.path.getsize, filter(os.path.exists, files)))
    # Without --problem, --check does the same job as Lambdapi, so that is the time to compare.
    check = [job["margay"], "--check", CERTIFICATE]
    checks = {"check": run_check(check), "problem": run_check([*check, "--problem", problem])}
    for base in job["entrant"]["bases"]:
        if base != "bundled" and os.path.isdir(CERTIFICATE):
            change_base(job["margay"], base)
        checks[base] = run_check(["lambdapi", "check", f"{CERTIFICATE}/proof.lp"])
    result["checks"] = checks


def check_model(job: Job, problem: str, result: Result) -> None:
    model = f"{CERTIFICATE}/model.lp"
    result["certificate_bytes"] = os.path.getsize(model) if os.path.exists(model) else 0
    check = [job["margay"], "--check-model", CERTIFICATE]
    checks = {"check": run_check(check), "problem": run_check([*check, "--problem", problem])}
    if job["entrant"]["bases"]:  # A model has a library of its own, whatever the base.
        run = measure(["lambdapi", "check", model], LOG, LAMBDAPI_MODEL_SECONDS)
        checks["bundled"] = {
            "accepted": run.exit_code == 0, "seconds": run.seconds, "timed_out": run.killed}
    result["checks"] = checks


def prepare_problem(job: Job) -> str:
    seed = job["entrant"]["scramble"]
    if seed is None:
        return job["problem"]["path"]
    from .scramble import scramble

    with open("scrambled.p", "w", encoding="latin-1") as file:
        file.write(scramble(job["problem"]["path"], job["tptp"], seed))
    return "scrambled.p"


def run_prover(command: list[str], limit: float) -> tuple[Measurement, str]:
    run = measure(command, LOG, limit + GRACE_SECONDS)
    with open(LOG, errors="replace") as log:
        return run, log.read()


def run_job(job: Job) -> Result:
    entrant, problem = job["entrant"], prepare_problem(job)
    command = provers.command_line(entrant, job["margay"], problem, CERTIFICATE)
    run, output = run_prover(command, entrant["limit"])
    if "unknown option --model" in output:  # A release that only proves.
        os.remove(LOG)
        place = command.index("--model")
        run, output = run_prover(command[:place] + command[place + 2:], entrant["limit"])
    statuses = provers.status_lines(output)
    result: Result = {
        "label": entrant["label"],
        "problem": job["problem"]["name"],
        "expected": job["problem"]["expected"],
        "rating": job["problem"]["rating"],
        "status": provers.final_status(statuses) if statuses else OVERRUN if run.killed else CRASH,
        "status_lines": len(statuses),
        "exit_code": run.exit_code,
        "seconds": run.seconds,
        "cpu_seconds": run.cpu_seconds,
        "peak_mb": run.peak_mb,
    }
    if entrant["prover"] == "margay":
        provers.read_margay_comments(output, entrant["stats"], result)
        if entrant["certify"] and result["status"] in PROVED:
            check_certificate(job, problem, result)
        elif entrant["certify"] and result["status"] in DISPROVED:
            check_model(job, problem, result)
    return result


def keep_evidence(job: Job) -> None:
    import shutil

    name = os.path.basename(job["problem"]["name"])
    target = os.path.join(job["failures"], job["entrant"]["label"], name)
    shutil.copytree(".", target, dirs_exist_ok=True)


def remove_tree(root: str) -> None:
    for folder, _, files in os.walk(root, topdown=False):
        for name in files:
            os.remove(os.path.join(folder, name))
        os.rmdir(folder)


def main() -> None:
    job: Job = json.loads(sys.argv[1])
    if job["tptp"]:
        os.environ["TPTP"] = job["tptp"]
    # An interrupted job takes its prover with it, and prints nothing, so that it is run again.
    for number in (signal.SIGTERM, signal.SIGHUP, signal.SIGINT):
        signal.signal(number, lambda *_: sys.exit(1))

    scratch = os.path.join(os.environ.get("TMPDIR", "/tmp"), f"margay-job-{os.urandom(8).hex()}")
    scratch = os.path.abspath(scratch)
    os.mkdir(scratch, 0o700)
    try:
        os.chdir(scratch)
        result = run_job(job)
        if faults(result, job["entrant"]):
            keep_evidence(job)
    finally:
        remove_tree(scratch)
    print(json.dumps(result))
