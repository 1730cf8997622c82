"""Solve seeded buildings with slabs, springs and P-delta in femsolver and OpenSeesPy; print the worst differences.

Exit 0: all are within their limits. 1: one is not. 2: OpenSeesPy is missing.
"""

import argparse
import logging
import sys
from collections.abc import Callable

import yaml

from femsolver import FemsolverError
from validation.peer.answers import Description
from validation.peer.regular import ours, recorded
from validation.peer.regular.answers import Answers, converged, differences, family, limits
from validation.peer.regular.generator import building


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m validation.peer.regular", description=__doc__)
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
        from validation.peer.regular.analyses import solve
    except (ImportError, RuntimeError) as error:  # OpenSeesPy raises the second when it lacks a system library
        parser.exit(2, f"{error}\nThis needs pip install 'openseespy==3.7.1.*', and on Debian the package libblas3.\n")
    if arguments.record:
        recorded.record(solve)
        print(f"Recorded {len(recorded.SEEDS)} buildings in {recorded.FILE}, {recorded.FILE.stat().st_size:,} bytes.")
        return 0
    logging.getLogger("femsolver").setLevel(logging.ERROR)
    return _compare(range(arguments.first, arguments.first + arguments.count), solve)


def _compare(seeds: range, solve: Callable[[Description], tuple[Answers, Answers]]) -> int:
    worst: dict[tuple[str, str], tuple[float, float, int]] = {}
    agreed = 0
    for seed in seeds:
        model = building(seed)
        try:
            mine, meshes = ours.solve(model), solve(model)
        except (FemsolverError, RuntimeError) as error:
            print(f"Seed {seed}: {error}", flush=True)
            continue
        found, allowed = differences(mine, converged(*meshes)), limits(model, *meshes)
        for kind, difference in found.items():
            key, entry = (family(model), kind), (difference, allowed[kind], seed)
            worst[key] = max(worst.get(key, entry), entry)
        beyond = [f"{kind} {found[kind]:.1e} > {limit:.1e}" for kind, limit in allowed.items() if found[kind] > limit]
        agreed += not beyond
        if beyond:
            print(f"Seed {seed}, {family(model)}: {', '.join(beyond)}", flush=True)
    print(f"{'':<36}{'Worst':>9}{'Limit':>9}{'Seed':>7}")
    for (name, kind), (difference, limit, seed) in sorted(worst.items()):
        print(f"{name:<18}{kind:<18}{difference:>9.1e}{limit:>9.1e}{seed:>7}")
    print(f"{agreed} of {len(seeds)} buildings are within their limits.")
    return 0 if agreed == len(seeds) else 1


if __name__ == "__main__":
    sys.exit(main())
