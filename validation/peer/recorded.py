"""OpenSeesPy's answers for the first few seeds, kept so that the tests do not need it."""

import hashlib
import json
from collections.abc import Callable
from pathlib import Path

import numpy as np

from validation.peer.answers import Answers, Description
from validation.peer.generator import building

SEEDS = range(14)
FILE = Path(__file__).with_name("recorded.npz")


def record(solve: Callable[[Description], Answers]) -> None:
    """Single precision halves the file, and rounds by 6e-8 at most."""
    arrays = {}
    for seed in SEEDS:
        description = building(seed)
        arrays[f"{seed}/building"] = np.array(fingerprint(description))
        for name, values in solve(description)._asdict().items():
            arrays[f"{seed}/{name}"] = values.astype(np.float32)
    np.savez_compressed(FILE, **arrays)


def recorded(seed: int) -> Answers:
    with np.load(FILE) as arrays:
        if arrays[f"{seed}/building"] != fingerprint(building(seed)):
            raise LookupError(f"Building {seed} is not the one recorded. Run python -m validation.peer --record.")
        return Answers(*(arrays[f"{seed}/{name}"].astype(float) for name in Answers._fields))


def fingerprint(description: Description) -> str:
    return hashlib.sha256(json.dumps(description).encode()).hexdigest()[:16]
