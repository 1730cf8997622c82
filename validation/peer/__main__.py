"""Solve seeded random buildings with femsolver and OpenSeesPy, and print the worst differences.

Exit 0: all agree to 1e-6. 1: one does not. 2: OpenSeesPy is missing.
"""

import argparse
import sys
from collections.abc import Callable

from femsolver import FemsolverError
from validation.peer import ours, recorded
from validation.peer.answers import TOLERANCE, Answers, Description, differences
from validation.peer.command import run
from validation.peer.generator import building


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m validation.peer", description=__doc__)
    return run(parser, building, "validation.peer.opensees.analyses", recorded, _compare)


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
