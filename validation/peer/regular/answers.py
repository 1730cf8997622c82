"""What both programs are asked for, and how far apart they may be."""

from itertools import accumulate

import numpy as np

from validation.peer.answers import Description, Floats

Answers = dict[str, Floats]  # by kind; the first axis is the load case, or the mode
Point = tuple[float, float, float]

_LINEAR = 1e-5  # OpenSees's rigid zones are only stiff
_P_DELTA = 1e-4  # femsolver settles the axial forces to this


def levels(model: Description) -> dict[str, float]:
    heights = accumulate(story["height"] for story in model["stories"])
    return {"Base": 0.0} | {story["name"]: round(z, 6) for story, z in zip(model["stories"], heights)}


def footings(model: Description) -> list[Point]:
    return [(*item["at"], 0.0) for item in model["springs"] if "at" in item]


def probes(model: Description) -> list[Point]:
    """The ends of the columns, and the middles of the slabs' bays."""
    ends = [(x, y, z) for z in levels(model).values() for x, y, _ in footings(model)]
    return ends + [tuple(point) for point in model.get("joints", {}).values()]


def has_slabs(model: Description) -> bool:
    return "slab" in model["sections"]


def family(model: Description) -> str:
    if has_slabs(model):
        return f"{model['floors'][0]['diaphragm']} slabs"
    return "P-delta frames" if "p_delta" in model else "linear frames"


def by_kind(displacements: Floats, reactions: Floats, members: Floats, periods: Floats) -> Answers:
    """`members` ends in P, T, M2 and M3."""
    return {
        "translations": displacements[..., :3],
        "rotations": displacements[..., 3:],
        "reaction forces": reactions[..., :3],
        "reaction moments": reactions[..., 3:],
        "axial forces": members[..., :1],
        "member moments": members[..., 1:],
        "periods": periods[:, None],
    }


def differences(ours: Answers, peer: Answers) -> dict[str, float]:
    """The worst of each kind, as a share of the largest value of that kind in the same case; a period, of itself."""
    found = {}
    for kind, theirs in peer.items():
        error, size = (np.abs(values).reshape(len(theirs), -1).max(axis=1) for values in (ours[kind] - theirs, theirs))
        found[kind] = float(np.nan_to_num((error / size).max(), nan=np.inf))
    return found


def converged(coarse: Answers, fine: Answers) -> Answers:
    """Richardson's extrapolation: the error of these elements falls with the square of their size."""
    return {kind: fine[kind] + (fine[kind] - coarse[kind]) / 3 for kind in fine}


def limits(model: Description, coarse: Answers, fine: Answers) -> dict[str, float]:
    """With slabs, we may be as far from the converged answer as OpenSees's own coarser mesh is."""
    if has_slabs(model):
        return differences(coarse, converged(coarse, fine))
    return dict.fromkeys(fine, _P_DELTA if "p_delta" in model else _LINEAR)
