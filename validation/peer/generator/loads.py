"""Three load cases and a combination."""

from validation.peer.generator.dice import Dice
from validation.peer.generator.draft import Draft, Item

_AXES = ("X", "Y", "Z", "1", "2", "3")
_PERCENTS = range(10, 100, 10)


def add_cases(draft: Draft) -> None:
    dice = draft.dice
    on_all_beams = {"members": "beams", "uniform": dice.number(5, 30)}
    cases: dict[str, Item] = {
        "Dead": {"self_weight": dice.number(0.9, 1.4), "member_loads": [on_all_beams]},
        "Spans": {"member_loads": [_span_load(dice) | dice.pick(draft.spans) for _ in range(16)]},
        "Lateral": {"joint_loads": [_joint_load(draft, joint) for joint in dice.several(draft.joints(), 5)]},
    }
    forces = [_story_force(draft, floor) for floor in draft.description.get("floors", [])]
    if forces:
        cases["Lateral"]["story_forces"] = forces
    draft.description["loads"] = cases
    draft.description["combinations"] = {"Combined": {case: dice.signed(0.3, 1.6) for case in cases}}


def _span_load(dice: Dice) -> Item:
    kind = dice.pick(("uniform", "trapezoidal", "trapezoidal", "point", "point", "couple"))
    load: Item = {"direction": dice.pick(_AXES if kind == "couple" else (*_AXES, "gravity"))}
    if kind in ("point", "couple"):
        return load | {kind: dice.signed(10, 60), "at": f"{dice.pick(_PERCENTS)}%"}
    load[kind] = dice.signed(3, 25) if kind == "uniform" else [dice.signed(0, 25), dice.signed(3, 25)]
    if dice.chance(0.7):
        start, end = sorted(dice.several((0, *_PERCENTS, 100), 2))
        load |= {"from": f"{start}%", "to": f"{end}%"}
    if not load["direction"].isdigit() and dice.chance(0.4):
        load["projected"] = True
    return load


def _joint_load(draft: Draft, joint: list[float]) -> Item:
    may_be_a_pin = joint[2] > draft.zs[-1]
    actions = ("FX", "FY", "FZ", "MX", "MY", "MZ")[: 3 if may_be_a_pin else 6]
    return {"joint": list(joint), **{key: draft.dice.signed(10, 80) for key in draft.dice.several(actions, 3)}}


def _story_force(draft: Draft, floor: Item) -> Item:
    dice = draft.dice
    force: Item = {"stories": floor["stories"], "floor": floor["name"]}
    force |= {key: dice.signed(20, 150) for key in dice.several(("FX", "FY", "MZ"), dice.pick((1, 2, 3)))}
    if dice.chance(0.5):
        force["at"] = [dice.number(draft.xs[0], draft.xs[-1]), dice.number(draft.ys[0], draft.ys[-1])]
    return force
