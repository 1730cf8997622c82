"""Materials and sections, and the properties that a member may have of its own."""

from validation.peer.generator.dice import Dice
from validation.peer.generator.draft import Draft, Item

_MODIFIERS = ("A", "I33", "I22", "J", "As2", "As3", "mass", "weight")
_SHEAR_AREAS = {"euler": (), "timoshenko": ("As2", "As3"), "mixed": ("As2",)}


def add_sections(draft: Draft) -> None:
    dice = draft.dice
    draft.description["materials"] = {
        "concrete": {"E": dice.number(2e7, 4e7), "nu": dice.number(0.1, 0.25), "unit_weight": dice.number(18, 25)},
        "steel": {"E": dice.number(1.9e8, 2.1e8), "G": dice.number(7e7, 8e7), "unit_weight": 77},
    }
    sections = {f"{role} {theory}": _section(dice, theory) for role in ("column", "beam") for theory in _SHEAR_AREAS}
    draft.description["sections"] = sections | {"bar": {"material": "steel", "A": dice.number(1e-3, 6e-3)}}


def _section(dice: Dice, theory: str) -> Item:
    if dice.chance(0.5):
        area = dice.number(0.1, 0.4)
        section = {"material": "concrete", "A": area, "I33": dice.number(2e-3, 2e-2), "I22": dice.number(8e-4, 5e-3)}
        section["J"] = dice.number(1e-3, 1e-2)
    else:
        area = dice.number(6e-3, 3e-2)
        section = {"material": "steel", "A": area, "I33": dice.number(2e-4, 2e-3), "I22": dice.number(3e-5, 3e-4)}
        section["J"] = dice.number(1e-6, 2e-5)
    section |= {key: dice.number(0.2 * area, 0.85 * area) for key in _SHEAR_AREAS[theory]}
    return section | _modifiers(dice, 0.4)


def _modifiers(dice: Dice, probability: float) -> Item:
    if not dice.chance(probability):
        return {}
    return {"modifiers": {key: dice.number(0.25, 1.6) for key in dice.several(_MODIFIERS, 3)}}


def properties(dice: Dice, role: str) -> Item:
    """For a column, a beam or a bar."""
    item: Item = {"section": role if role == "bar" else f"{role} {dice.pick(tuple(_SHEAR_AREAS))}"}
    if dice.chance(0.35):
        item["angle"] = dice.pick((90, dice.number(-180, 180), dice.number(-180, 180)))
    return item | _modifiers(dice, 0.2)
