"""A member's rigidities, weight, mass and releases."""

from typing import NamedTuple

from validation.peer.answers import Description
from validation.peer.opensees.geometry import Member

GRAVITY = 9.80665
MOMENTS = frozenset(("T", "M2", "M3"))


class Properties(NamedTuple):
    rigidities: dict[str, float]  # by member force; a shear is left out where it does not deform the member
    weight: float  # per length
    mass: float
    releases: tuple[frozenset[str], frozenset[str]]


def properties(description: Description, member: Member) -> Properties:
    section = description["sections"][member.item["section"]]
    material = description["materials"][section["material"]]
    young = material["E"]
    shear = material["G"] if "G" in material else young / (2 * (1 + material["nu"]))

    def factor(key: str) -> float:
        return section.get("modifiers", {}).get(key, 1) * member.item.get("modifiers", {}).get(key, 1)

    terms = {"P": "A", "M3": "I33", "M2": "I22", "T": "J", "V2": "As2", "V3": "As3"}
    rigidities = {
        force: (young if force in ("P", "M2", "M3") else shear) * section[key] * factor(key)
        for force, key in terms.items()
        if key in section
    }
    is_bar = "I33" not in section
    if is_bar:  # a pin-ended beam, so that it carries its own weight to its ends; any rigidity does
        rigidities |= dict.fromkeys(sorted(MOMENTS), 1e-3 * rigidities["P"])
    weight = material["unit_weight"] * section["A"]
    return Properties(
        rigidities, weight * factor("weight"), weight * factor("mass") / GRAVITY, _releases(member, is_bar)
    )


def _releases(member: Member, is_bar: bool) -> tuple[frozenset[str], frozenset[str]]:
    if "releases" in member.item:
        start, end = (frozenset(member.item["releases"].get(key, ())) for key in ("start", "end"))
        return start, end
    if is_bar or member.item.get("ends", "pinned" if member.kind == "braces" else "fixed") == "pinned":
        return MOMENTS, MOMENTS - {"T"}
    return frozenset(), frozenset()
