"""Time `femsolver solve --out` on the forty-story tower beside OpenSeesPy, each as a whole process.

Exit 0: the target is met. 1: it is missed, or the answers differ. 2: the benchmark could not run.
"""

import argparse
import os
import subprocess
import sys
import tempfile
from importlib import metadata
from pathlib import Path
from statistics import median

from validation.benchmark.processes import ROOT, Cost, ProcessError, measure

_MOST_MEGABYTES = 500
_PEER_VERSION = "3.7.1"
_PEER = ("-m", "validation.benchmark.opensees_tower")


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m validation.benchmark", description=__doc__)
    parser.add_argument("--runs", type=int, default=5, help="timed runs of each program (default 5)")
    runs = parser.parse_args().runs
    if runs < 1:
        parser.error("--runs must be at least 1.")
    if not hasattr(os, "wait4"):
        parser.exit(2, "The benchmark reads peak memory with os.wait4, which Windows lacks. Use Linux, macOS or WSL.\n")
    if not _peer_version().startswith(f"{_PEER_VERSION}."):
        parser.exit(2, f"The benchmark needs OpenSeesPy {_PEER_VERSION}: pip install 'openseespy=={_PEER_VERSION}.*'\n")
    try:
        with tempfile.TemporaryDirectory() as folder:
            return _compare(Path(folder), runs)
    except ProcessError as error:
        parser.exit(2, f"{error}\n")


def _peer_version() -> str:
    try:
        return metadata.version("openseespy")
    except metadata.PackageNotFoundError:
        return ""


def _ours(tables: Path) -> tuple[str, ...]:
    return "-m", "femsolver", "solve", "models/tower-40.yaml", "--out", str(tables)


def _compare(folder: Path, runs: int) -> int:
    print("Checking that both give the same answers, which also warms the caches:", flush=True)
    tables, answers = folder / "tables", folder / "opensees.json"
    measure(*_ours(tables))
    measure(*_PEER, str(answers))
    if subprocess.call([sys.executable, "-m", "validation.benchmark.agreement", tables, answers], cwd=ROOT):
        print("The answers differ, so nothing was timed.")
        return 1
    ours, theirs = [], []
    for run in range(1, runs + 1):
        ours.append(measure(*_ours(folder / f"run-{run}")))
        theirs.append(measure(*_PEER))
        print(f"Run {run}: femsolver {ours[-1].seconds:.2f} s, OpenSeesPy {theirs[-1].seconds:.2f} s", flush=True)
    return _report(ours, theirs)


def _report(ours: list[Cost], theirs: list[Cost]) -> int:
    print(f"\n{'':<20}{'Median [s]':>12}{'Range [s]':>16}{'Peak [MB]':>12}")
    for name, costs in (("femsolver", ours), (f"OpenSeesPy {_peer_version()}", theirs)):
        seconds, megabytes, _ = zip(*costs)
        spread = f"{min(seconds):.2f} to {max(seconds):.2f}"
        print(f"{name:<20}{median(seconds):>12.2f}{spread:>16}{max(megabytes):>12.0f}")
    ratio = median(cost.seconds for cost in ours) / median(cost.seconds for cost in theirs)
    met = ratio <= 1 and max(cost.megabytes for cost in ours) < _MOST_MEGABYTES
    print(f"\nfemsolver takes {ratio:.2f} times as long as OpenSeesPy.")
    print(f"Target (no longer than OpenSeesPy, under {_MOST_MEGABYTES} MB): {'met' if met else 'MISSED'}.")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
