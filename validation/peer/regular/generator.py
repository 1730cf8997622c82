"""A building as the content of a model file, in kN and m. Even seeds are bare frames, and odd ones have slabs."""

from itertools import accumulate, pairwise, product
from typing import Any

from validation.peer.answers import Description
from validation.peer.generator.dice import Dice

Item = dict[str, Any]


def building(seed: int) -> Description:
    dice, has_slabs = Dice(f"regular {seed}"), bool(seed % 2)
    xs, ys = (_lines(dice, dice.pick(bays)) for bays in ((2, 3), (1, 2)))
    stories = ["L1", "L2"] if has_slabs else ["L1", "L2", "L3", "L4"][: dice.pick((2, 3, 4))]
    points = [[x, y] for x, y in product(xs, ys)]
    spans = [[[a, y], [b, y]] for y in ys for a, b in pairwise(xs)]
    spans += [[[x, a], [x, b]] for x in xs for a, b in pairwise(ys)]
    model: Description = {
        "format": 1,
        "units": "kN, m",
        "materials": {"concrete": {"E": dice.number(2.5e7, 3.5e7), "nu": dice.number(0.1, 0.3)}},
        "sections": {f"{kind}{n}": _section(dice, kind) for kind in ("column", "beam") for n in (1, 2)},
        "stories": [{"name": name, "height": dice.number(3, 4.5)} for name in stories],
        "base": "free",
        "columns": [
            {"at": at, "stories": story, "section": f"column{dice.pick((1, 2))}", "angle": dice.pick((0, 0, 90, 30))}
            for story, at in product(stories, points)
        ],
        "beams": [_beam(dice, span, story) for story, span in product(stories, spans)],
        "floors": [
            {"stories": story, "outline": _box(xs[0], xs[-1], ys[0], ys[-1]), "weight": f"{dice.number(5, 9)} kPa"}
            for story in stories
        ],
        "springs": [_footing(dice, at) for at in points],
        "modes": 3,
    }
    model["loads"] = _loads(dice, model)
    if has_slabs:
        _add_slabs(dice, model, xs, ys)
        if dice.chance(0.3):
            _add_mat(dice, model, spans)
    elif dice.chance(0.5):
        for member in model["columns"] + model["beams"]:
            member |= {"end_offsets": [dice.number(0.2, 0.5) for _ in "IJ"], "rigid_zone": dice.pick((0.5, 1))}
    if dice.chance(0.4 if has_slabs else 0.6):
        model["p_delta"] = {"GRAVITY": dice.number(1, 1.4)}
    elif not has_slabs:
        _add_straps(dice, model, spans)
        # Not under slabs: held in plan at every joint, a dropped beam stiffens in torsion as the mesh is refined.
        for beam in model["beams"]:
            beam |= {} if "rigid_zone" in beam else {"insertion": "top"}
    return model


def _lines(dice: Dice, bays: int) -> list[float]:
    return [0.0, *accumulate(dice.pick((5.0, 6.0, 6.5, 7.0, 8.0)) for _ in range(bays))]


def _box(left: float, right: float, bottom: float, top: float) -> list[list[float]]:
    return [[left, bottom], [right, bottom], [right, top], [left, top]]


def _section(dice: Dice, kind: str) -> Item:
    """Without shear areas, which OpenSees's P-delta beam lacks."""
    depth, width = dice.number(0.45, 0.7), dice.number(0.4, 0.55) if kind == "column" else dice.number(0.3, 0.4)
    i33, i22 = width * depth**3 / 12, depth * width**3 / 12
    sizes = {"depth": depth, "width": width, "A": depth * width, "I33": i33, "I22": i22, "J": 3 / (1 / i33 + 1 / i22)}
    return {"material": "concrete", **{key: float(f"{value:.3g}") for key, value in sizes.items()}}


def _beam(dice: Dice, span: list[list[float]], story: str) -> Item:
    return {"along": span, "stories": story, "section": f"beam{dice.pick((1, 2))}"}


def _footing(dice: Dice, at: list[float]) -> Item:
    springs = {name: dice.number(2e5, 2e6) for name in ("UX", "UY", "UZ")}
    return {"at": at, "stories": "Base", **springs, **{name: dice.number(3e4, 5e5) for name in ("RX", "RY", "RZ")}}


def _loads(dice: Dice, model: Description) -> Item:
    def lateral(force: str) -> Item:
        pushes = (
            {"stories": story["name"], force: dice.number(100, 400), "MZ": dice.signed(100, 400)}
            for story in model["stories"]
        )
        return {"story_forces": list(pushes)}

    weights = [{"at": c["at"], "stories": c["stories"], "FZ": -dice.number(300, 900)} for c in model["columns"]]
    return {
        "GRAVITY": {"joint_loads": weights, "member_loads": [{"members": "beams", "uniform": dice.number(5, 30)}]},
        "EX": lateral("FX"),
        "EY": lateral("FY"),
    }


def _add_slabs(dice: Dice, model: Description, xs: list[float], ys: list[float]) -> None:
    """A joint in the middle of each bay lets both programs report its sag. An opening is the middle half of a bay."""
    model["sections"]["slab"] = {"material": "concrete", "thickness": dice.number(0.12, 0.25)}
    model["loads"]["LIVE"] = {"shell_loads": [{"shells": "slabs", "pressure": dice.number(2, 6)}]}
    model["joints"] = {}
    diaphragm, bays = dice.pick(("rigid", "semi-rigid")), list(product(pairwise(xs), pairwise(ys)))
    for floor, z in zip(model["floors"], accumulate(story["height"] for story in model["stories"])):
        floor |= {"section": "slab", "diaphragm": diaphragm}
        opened = dice.pick(bays) if dice.chance(0.4) else None
        for (a, b), (c, d) in bays:
            if ((a, b), (c, d)) == opened:
                floor["openings"] = [_box((3 * a + b) / 4, (a + 3 * b) / 4, (3 * c + d) / 4, (c + 3 * d) / 4)]
            else:
                model["joints"][f"M{len(model['joints'])}"] = [(a + b) / 2, (c + d) / 2, round(z, 6)]
    model["loads"]["LIVE"]["joint_loads"] = [{"joint": name, "FZ": -1} for name in model["joints"]]


def _add_mat(dice: Dice, model: Description, spans: list[list[list[float]]]) -> None:
    """With grade beams, since a column's moment at one joint of a bare plate has no converged rotation."""
    model["sections"]["mat"] = {"material": "concrete", "thickness": dice.number(0.5, 0.8)}
    model["slabs"] = [{"name": "Mat", "stories": "Base", "outline": model["floors"][0]["outline"], "section": "mat"}]
    model["frames"] = [{"from": [*start, 0.0], "to": [*end, 0.0], "section": "beam1"} for start, end in spans]
    for footing in model["springs"]:
        del footing["UZ"]
    model["springs"].append({"shells": "Mat", "UZ": dice.number(1e4, 5e4)})


def _add_straps(dice: Dice, model: Description, spans: list[list[list[float]]]) -> None:
    model["sections"]["strap"] = {"material": "concrete", "A": dice.number(0.005, 0.03)}
    model["braces"] = [
        {"along": span, "stories": story["name"], "pattern": "x", "section": "strap", "tension_only": True}
        for span, story in product(dice.several(spans, 3), model["stories"])
    ]
