"""Solve seeded random buildings with femsolver and OpenSeesPy, and print the worst differences.

Exit 0: all agree to 1e-6. 1: one does not. 2: OpenSeesPy is missing.
"""

import argparse
import sys
from collections.abc import Callable

import yaml

from femsolver import FemsolverError
from validation.peer import ours, recorded
from validation.peer.answers import TOLERANCE, Answers, Description, differences
from validation.peer.generator import building


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m validation.peer", description=__doc__)
    parser.add_argument("--count", type=int, default=20, help="how many buildings (default 20)")
    parser.add_argument("--first", type=int, default=0, metavar="SEED", help="the first seed (default 0)")
    instead = parser.add_mutually_exclusive_group()
    instead.add_argument("--record", action="store_true", help="renew the answers that the tests use")
    instead.add_argument("--show", type=int, metavar="SEED", help="print one building as a model file")
    arguments = parser.parse_args()
    if arguments.count < 1:
        parser.error("--count must be at least 1.")
    if arguments.show is not None:
        print(yaml.safe_dump(building(arguments.show), sort_keys=False, default_flow_style=None, width=120), end="")
        return 0
    try:
        from validation.peer.opensees.analyses import solve
    except (ImportError, RuntimeError) as error:  # OpenSeesPy raises the second when it lacks a system library
        parser.exit(2, f"{error}\nThis needs pip install 'openseespy==3.7.1.*', and on Debian the package libblas3.\n")
    if arguments.record:
        recorded.record(solve)
        print(f"Recorded {len(recorded.SEEDS)} buildings in {recorded.FILE}, {recorded.FILE.stat().st_size:,} bytes.")
        return 0
    return _compare(range(arguments.first, arguments.first + arguments.count), solve)


def _compare(seeds: range, solve: Callable[[Description], Answers]) -> int:
    worst: dict[str, tuple[float, int]] = {}
    agreed = 0
    for seed in seeds:
        description = building(seed)
        try:
            found = differences(ours.solve(description), solve(description))
        except FemsolverError as error:
            print(f"Seed {seed}: femsolver refused it: {error}", flush=True)
            continue
        for kind, difference in found.items():
            worst[kind] = max(worst.get(kind, (0.0, seed)), (difference, seed))
        beyond = [f"{kind} {difference:.1e}" for kind, difference in found.items() if difference > TOLERANCE]
        agreed += not beyond
        if beyond:
            print(f"Seed {seed}: {', '.join(beyond)}", flush=True)
    print(f"{'':<22}{'Worst':>9}{'Seed':>7}")
    for kind, (difference, seed) in worst.items():
        print(f"{kind:<22}{difference:>9.1e}{seed:>7}")
    print(f"{agreed} of {len(seeds)} buildings agree with OpenSeesPy to {TOLERANCE:g}.")
    return 0 if agreed == len(seeds) else 1


if __name__ == "__main__":
    sys.exit(main())
