"""The command line that both cross-checks share."""

import argparse
import sys
from collections.abc import Callable
from importlib import import_module
from types import ModuleType
from typing import Any

import yaml

from validation.peer.answers import Description


def run(
    parser: argparse.ArgumentParser,
    building: Callable[[int], Description],
    analyses: str,
    recorded: ModuleType,
    compare: Callable[[range, Any], int],
) -> int:
    """`analyses` names the module whose `solve` needs OpenSeesPy."""
    parser.add_argument("--count", type=int, default=20, help="how many buildings (default 20)")
    parser.add_argument("--first", type=int, default=0, metavar="SEED", help="the first seed (default 0)")
    instead = parser.add_mutually_exclusive_group()
    instead.add_argument("--record", action="store_true", help="renew the answers that the tests use")
    instead.add_argument("--show", type=int, metavar="SEED", help="print one building as a model file")
    arguments = parser.parse_args()
    if arguments.count < 1:
        parser.error("--count must be at least 1.")
    if arguments.show is not None:
        yaml.safe_dump(building(arguments.show), sys.stdout, sort_keys=False, default_flow_style=None, width=120)
        return 0
    try:
        solve = import_module(analyses).solve
    except (ImportError, RuntimeError) as error:  # OpenSeesPy raises the second when it lacks a system library
        parser.exit(2, f"{error}\nThis needs pip install 'openseespy==3.7.1.*', and on Debian the package libblas3.\n")
    if arguments.record:
        recorded.record(solve)
        print(f"Recorded {len(recorded.SEEDS)} buildings in {recorded.FILE}, {recorded.FILE.stat().st_size:,} bytes.")
        return 0
    return compare(range(arguments.first, arguments.first + arguments.count), solve)
