"""Columns, beams and braces on the grid.

No release can make a mechanism. Columns are continuous, and stand either on a fixed base or in a first story of rigid
frames. The few that are hinged meet only rigid beams at the floor above the hinge or at it.
"""

from validation.peer.generator.dice import Dice
from validation.peer.generator.draft import Crossing, Draft, Item, name
from validation.peer.generator.sections import properties

_PATTERNS = ("diagonal", "x", "chevron", "v", "eccentric")
_MOMENTS = (["M3"], ["M2"], ["M2", "M3"], ["T", "M3"])


def add_frame(draft: Draft) -> None:
    dice = draft.dice
    for story in draft.stories:
        hinged = dice.pick(draft.crossings(story)) if dice.chance(0.4) else None
        for crossing in draft.crossings(story):
            item = {"at": name(crossing), "stories": f"L{story}", **properties(dice, "column")}
            if crossing == hinged:
                end = "start" if story == 1 and draft.fixed_base else "end"
                item["releases"] = {end: list(dice.pick(_MOMENTS[:3]))}
            draft.add("columns", item)
            draft.spans.append({"members": name(crossing), "stories": f"L{story}"})
        for bay in draft.bays(story):
            item = _along(dice, bay, story) | properties(dice, "beam")
            rigid = hinged in bay or (story == 1 and not draft.fixed_base)
            draft.add("beams", item if rigid or dice.chance(0.6) else item | releases(dice))
            draft.spans.append({"members": ":".join(item["along"]), "stories": f"L{story}"})


def add_braces(draft: Draft) -> None:
    dice = draft.dice
    for story in draft.stories:
        for bay in dice.several(draft.bays(story), dice.pick((0, 1, 2, 3))):
            pattern, role = dice.pick(_PATTERNS), dice.pick(("bar", "beam"))
            item = _along(dice, bay, story) | {"pattern": pattern} | properties(dice, role)
            if pattern == "eccentric":
                width = max(abs(a - b) for a, b in zip(draft.point(bay[0], 0), draft.point(bay[1], 0)))
                item["link"] = round(width * dice.pick((0.1, 0.2, 0.3)), 6)
                item["link_at"] = dice.pick(("middle", "start", "end"))
            if role == "beam":
                on_lone_support = pattern == "v" and story == 1
                item |= dice.pick(({}, {"ends": "fixed"}, {} if on_lone_support else releases(dice)))
                draft.spans.append({"members": ":".join(item["along"]) + "/1", "stories": f"L{story}"})
            draft.add("braces", item)


def _along(dice: Dice, bay: tuple[Crossing, Crossing], story: int) -> Item:
    return {"along": [name(end) for end in (bay[::-1] if dice.chance(0.3) else bay)], "stories": f"L{story}"}


def releases(dice: Dice) -> Item:
    first, second = dice.several(("start", "end"), 2)
    one, other = list(dice.pick(_MOMENTS)), list(dice.pick(_MOMENTS[:3]))
    return dice.pick(({"ends": "pinned"}, {"releases": {first: one}}, {"releases": {first: one, second: other}}))
