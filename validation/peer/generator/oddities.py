"""Members off the grid: leaning columns, skew beams, rafters, stairs, joists and cantilevers.

A member with a joint between levels has no mass, since where that mass goes is a convention and not mechanics.
"""

from validation.peer.generator.draft import Draft, Item, name
from validation.peer.generator.framing import releases
from validation.peer.generator.sections import properties


def add_wing(draft: Draft) -> None:
    """A column that leans this way and that, tied back by skew beams."""
    dice = draft.dice
    if dice.chance(0.5):
        return
    below: list[float] = []
    for level in range(dice.pick(draft.stories[:2]) + 1):
        point = draft.point((0, 0), level, (dice.number(1, 2.5), -dice.number(2, 4), 0))
        if level:
            in_x, in_y = draft.lines[level]
            _add(draft, f"Leaning {level}", below, point, properties(dice, "column"))
            for i in in_x[:2]:
                _add(draft, f"Skew {level}{i}", point, draft.point((i, in_y[0]), level), properties(dice, "beam"))
            draft.points.append(point)
        below = point


def add_roof(draft: Draft) -> None:
    """A lopsided pyramid of rafters, or of bars, whose apex then has no rotational stiffness."""
    dice, top = draft.dice, draft.stories[-1]
    if dice.chance(0.5):
        return
    corners, role = draft.panel(top), dice.pick(("bar", "beam"))
    apex = draft.point(corners[0], top, (dice.number(1, 3), dice.number(1, 3), dice.number(1.5, 3)))
    for corner in corners:
        item = _massless(properties(dice, role))
        _add(draft, f"Rafter {name(corner)}", draft.point(corner, top), apex, item)
    draft.points.append(apex)


def add_stair(draft: Draft) -> None:
    """A stringer across a cell, that lands on the side of a column."""
    dice = draft.dice
    if dice.chance(0.6):
        return
    story = dice.pick(draft.stories)
    foot, _, head, _ = draft.panel(story)
    rise = (draft.zs[story] - draft.zs[story - 1]) * dice.pick((0.3, 0.5, 0.6))
    item = _massless(properties(dice, "beam") | (releases(dice) if dice.chance(0.5) else {}))
    _add(draft, "Stair", draft.point(foot, story - 1), draft.point(head, story - 1, (0, 0, rise)), item)
    for column in draft.description["columns"]:
        if (column["at"], column["stories"]) == (name(head), f"L{story}"):
            column |= _massless(column)


def add_joist(draft: Draft) -> None:
    """A skew beam between the sides of two others."""
    dice = draft.dice
    if dice.chance(0.5):
        return
    level = dice.pick(draft.stories)
    first, second, _, last = draft.panel(level)
    width = draft.xs[second[0]] - draft.xs[first[0]]
    ends = [draft.point(corner, level, (width * dice.pick((0.3, 0.5, 0.6)), 0, 0)) for corner in (first, last)]
    _add(draft, "Joist", ends[0], ends[1], properties(dice, "beam") | (releases(dice) if dice.chance(0.5) else {}))
    draft.points += ends


def add_cantilever(draft: Draft) -> None:
    dice = draft.dice
    if dice.chance(0.6):
        return
    level = dice.pick(draft.stories)
    root = dice.pick(draft.lines[level][0]), draft.lines[level][1][-1]
    tip = draft.point(root, level, (dice.signed(0.2, 1), dice.number(1.5, 2.5), 0))
    _add(draft, "Cantilever", draft.point(root, level), tip, properties(dice, "beam"))
    draft.points.append(tip)


def _massless(item: Item) -> Item:
    return item | {"modifiers": item.get("modifiers", {}) | {"mass": 0}}


def _add(draft: Draft, label: str, start: list[float], end: list[float], item: Item) -> None:
    if draft.dice.chance(0.3):
        start, end = end, start
    draft.add("frames", {"name": label, "from": list(start), "to": list(end), **item})
    if item["section"] != "bar":
        draft.spans += [{"members": label}] * 3  # more often than their number, being the hardest to get right
