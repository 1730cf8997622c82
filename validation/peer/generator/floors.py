"""Rigid floors, none, one or two on a level, and masses at joints."""

from validation.peer.generator.draft import Draft, Item, name


def add_floors(draft: Draft) -> None:
    dice = draft.dice
    counts = dice.pick(((1,), (1,), (0,), (0, 1, 2), (1, 2), (2,)))
    for story in draft.stories:
        in_x, in_y = draft.lines[story]
        count = dice.pick(counts)
        if count == 1:
            floor = _floor(draft, story, "Whole", in_x, by_outline=dice.chance(0.3))
            if dice.chance(0.25):
                floor["except"] = [name(dice.pick(draft.crossings(story)))]
            draft.add("floors", floor)
        elif count == 2:
            split = max(1, len(in_x) // 2)
            for label, lines in (("West", in_x[:split]), ("East", in_x[split:])):
                floor = _floor(draft, story, label, lines, by_outline=len(lines) > 1)
                floor.setdefault("holds", [name((lines[0], j)) for j in in_y])
                draft.add("floors", floor)


def _floor(draft: Draft, story: int, label: str, in_x: range, *, by_outline: bool) -> Item:
    dice, in_y = draft.dice, draft.lines[story][1]
    floor: Item = {"name": label, "stories": f"L{story}"}
    corners = [(in_x[0], in_y[0]), (in_x[-1], in_y[0]), (in_x[-1], in_y[-1]), (in_x[0], in_y[-1])]
    if by_outline or (len(in_x) > 1 and dice.chance(0.5)):
        outline = [draft.point(corner, story)[:2] for corner in corners]
        if dice.chance(0.5):
            outline.append(draft.point(corners[0], story, (-dice.number(0.5, 3), dice.number(0.5, 3), 0))[:2])
        floor |= {"outline": outline[:: dice.pick((1, -1))], "weight": f"{dice.number(3, 9)} kPa"}
        return floor | ({"holds": "outline"} if by_outline else {})
    center = draft.point(corners[0], story, (dice.number(0.5, 4), dice.number(0.5, 4), 0))[:2]
    return floor | {"mass": dice.number(20, 150), "center": center, "radius_of_gyration": dice.number(2, 6)}


def add_masses(draft: Draft) -> None:
    dice = draft.dice
    for story in draft.stories:
        for crossing in dice.several(draft.crossings(story), dice.pick((0, 1, 2))):
            by_freedom = {key: dice.number(1, 20) for key in dice.several(("UX", "UY", "UZ", "RX", "RY", "RZ"), 3)}
            mass = dice.pick(({"mass": dice.number(2, 30)}, {"weight": dice.number(20, 300)}, by_freedom))
            draft.add("masses", {"joint": draft.point(crossing, story), **mass})
