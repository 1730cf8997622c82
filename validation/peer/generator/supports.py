"""The base: fixed, pinned or on springs, with a few joints that differ."""

from validation.peer.generator.draft import Draft, name

_SPRINGS = {"UX": 4e5, "UY": 4e5, "UZ": 2e6, "RX": 2e5, "RY": 2e5, "RZ": 1e5}


def add_supports(draft: Draft) -> None:
    dice = draft.dice
    kind = dice.pick(("fixed", "fixed", "pinned", "springs", "mixed"))
    draft.fixed_base = kind == "fixed"
    draft.description["base"] = kind if kind in ("fixed", "pinned") else dice.pick(("fixed", "pinned"))
    for crossing in draft.crossings(0):
        if kind == "springs" or (kind == "mixed" and dice.chance(0.3)):
            sprung = dice.several(tuple(_SPRINGS), dice.pick((1, 3, 6)))
            springs = {key: dice.number(0.05 * _SPRINGS[key], _SPRINGS[key]) for key in sprung}
            draft.add("springs", {"at": name(crossing), **springs})
        elif kind == "mixed" and dice.chance(0.5):
            support = dice.pick(("fixed", "pinned", ["UX", "UY", "UZ", "RX"], ["UY", "UZ", "RY", "RZ"]))
            draft.add("supports", {"at": name(crossing), "support": support})
