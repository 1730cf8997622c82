"""Automatic seismic and wind patterns."""

import numpy as np

from femsolver.readers.e2k.draft import Draft, Item, node
from femsolver.readers.e2k.notes import Unrunnable
from femsolver.readers.e2k.patterns import Pattern, Patterns
from femsolver.readers.e2k.points import Diaphragm
from femsolver.readers.e2k.records import Record, joined, unquoted

_STEPS = {"", "+ECC", "-ECC"}


def read_lateral(draft: Draft, patterns: Patterns, diaphragms: dict[tuple[str, int], Diaphragm]) -> None:
    for keyword in ("SEISMIC", "WIND"):
        heads: dict[str, list[Record]] = {}
        forces: dict[str, list[Record]] = {}
        for tokens, source in draft.document.raw(keyword, 2):
            key = patterns.named(unquoted(tokens[0]), source).name.upper()
            if unquoted(tokens[1]).upper() == "USERLOAD":
                has_set = [token.upper() for token in tokens[2:3]] == ["SET"]
                names, rest = (tokens[3:6], tokens[6:]) if has_set else (["1", *tokens[2:4]], tokens[4:])
                if len(names) < 3:
                    raise source.error("a USERLOAD needs its story and its diaphragm.")
                forces.setdefault(key, []).append(draft.document.record(keyword, names, rest, source))
            else:
                heads.setdefault(key, []).append(draft.document.record(keyword, tokens[:1], tokens[1:], source))
        for key in dict.fromkeys([*heads, *forces]):
            lines = heads.get(key) or [Record(keyword, [key], forces[key][0].source)]
            head, method = joined(lines), next((name for line in lines for name in line.strays), "User Loads")
            word = method.upper().replace(" ", "").replace("_", "")
            try:
                if word in ("USER", "USERLOADS", "USERDEFINED"):
                    _user_loads(draft, patterns[key], head, forces.get(key, []), diaphragms)
                elif word.startswith("USERCOEFF"):
                    _coefficient(draft, patterns[key], head)
                elif word != "NONE":
                    raise Unrunnable(f"the automatic {keyword.lower()} load of {method} is not read")
            except Unrunnable as reason:
                for record in (head, *forces.get(key, [])):
                    patterns[key].block(record, reason)


def _user_loads(
    draft: Draft, pattern: Pattern, head: Record, lines: list[Record], diaphragms: dict[tuple[str, int], Diaphragm]
) -> None:
    if len({line.name for line in lines}) > 1:
        raise Unrunnable("patterns with several sets of user loads are not read")
    usual = head.number("ECC", 0.0)
    for line in lines:
        fx, fy, mz = (line.number(key, 0.0) * (free in draft.active) for key, free in _IN_PLAN)
        at, share = [line.number(key, 0.0) for key in ("XLOC", "YLOC")], line.number("ECC", usual)
        if not (fx or fy or mz):
            continue
        place = draft.place(line.names[1], line.source)
        floor = diaphragms.get((line.names[2].upper(), place))
        if floor is None:
            raise Unrunnable(f"story {line.names[1]} has no diaphragm {line.names[2]} to take its load")
        item: Item = {"stories": draft.stories[place], "floor": floor.record.name}
        if head.keyword == "WIND" or "XLOC" in line or "YLOC" in line:
            item["at"] = at
        elif "RZ" in draft.active:
            along_x, along_y = np.ptp(floor.plan, axis=0).tolist()
            mz += share * (fy * along_x - fx * along_y)
        item |= {key: value for (key, _), value in zip(_IN_PLAN, (fx, fy, mz)) if value}
        pattern.keys.setdefault("story_forces", []).append(node(item, line.source))


_IN_PLAN = (("FX", "UX"), ("FY", "UY"), ("MZ", "RZ"))


def _coefficient(draft: Draft, pattern: Pattern, head: Record) -> None:
    """A share of the weight, spread over the height as w h^k."""
    words = head.text("DIR").upper().replace(" + ", "+").replace(" - ", "-").split()
    axes, steps = {word[0] for word in words}, {word[1:].rstrip("XY") for word in words}
    if len(axes) != 1 or not axes <= {"X", "Y"} or not steps <= _STEPS:
        raise Unrunnable("a pattern that acts along both X and Y is not read")
    (axis,) = axes
    if f"U{axis}" not in draft.active:
        raise Unrunnable("it acts out of the model's plane")
    bottom, top = (draft.place(head.text(key), head.source) for key in ("BOTTOMSTORY", "TOPSTORY"))
    if top <= bottom:
        raise Unrunnable("its top story is not above its bottom story")
    item: Item = {"coefficient": head.number("SHEARCOEFF"), "direction": axis}
    item |= {"exponent": head.number("HEIGHTEXPONENT", 1.0), "stories": draft.stories[bottom + 1 : top + 1]}
    share = head.number("ECC", 0.0)
    if share and len(steps) == 3:
        pattern.keys["eccentricity"] = share
    elif share and len(steps) == 2:
        raise Unrunnable("a pattern with two of the three eccentric steps is not read")
    elif share and steps != {""}:
        item["shift"] = share if steps == {"+ECC"} else -share
    pattern.keys["base_shear"] = node(item, head.source)
