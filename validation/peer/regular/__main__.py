"""Solve seeded buildings with slabs, springs and P-delta in femsolver and OpenSeesPy; print the worst differences.

Exit 0: all are within their limits. 1: one is not. 2: OpenSeesPy is missing.
"""

import argparse
import logging
import sys
from collections.abc import Callable

from femsolver import FemsolverError
from validation.peer.answers import Description
from validation.peer.command import run
from validation.peer.regular import ours, recorded
from validation.peer.regular.answers import Answers, converged, differences, family, limits
from validation.peer.regular.generator import building


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m validation.peer.regular", description=__doc__)
    logging.getLogger("femsolver").setLevel(logging.ERROR)
    return run(parser, building, "validation.peer.regular.analyses", recorded, _compare)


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
