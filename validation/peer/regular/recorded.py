"""OpenSeesPy's answers for a few seeds, kept so that the tests do not need it."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from validation.peer.answers import Description
from validation.peer.recorded import fingerprint
from validation.peer.regular.answers import Answers
from validation.peer.regular.generator import building

SEEDS = (0, 1, 3, 6, 9, 12, 19, 28)  # between them they have every feature
FILE = Path(__file__).with_name("recorded.npz")


def record(solve: Callable[[Description], tuple[Answers, Answers]]) -> None:
    arrays = {}
    for seed in SEEDS:
        model = building(seed)
        coarse, fine = solve(model)
        arrays[f"building/{seed}"] = np.array(fingerprint(model))
        arrays |= {f"{seed}/{kind}": np.array([coarse[kind], fine[kind]], dtype=np.float32) for kind in fine}
    np.savez_compressed(FILE, **arrays)


def recorded(seed: int) -> tuple[Answers, Answers]:
    with np.load(FILE) as arrays:
        if arrays[f"building/{seed}"] != fingerprint(building(seed)):
            raise LookupError(f"Building {seed} has changed. Run python -m validation.peer.regular --record.")
        own = {key.split("/")[1]: arrays[key].astype(float) for key in arrays if key.startswith(f"{seed}/")}
    return {kind: both[0] for kind, both in own.items()}, {kind: both[1] for kind, both in own.items()}
