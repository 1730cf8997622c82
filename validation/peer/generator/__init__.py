"""Random buildings: small, irregular, and stable by construction."""

from validation.peer.answers import Description
from validation.peer.generator import floors, framing, loads, oddities, sections, supports
from validation.peer.generator.draft import Draft

_STEPS = (
    sections.add_sections,
    supports.add_supports,
    framing.add_frame,
    framing.add_braces,
    oddities.add_wing,
    oddities.add_roof,
    oddities.add_stair,
    oddities.add_joist,
    oddities.add_cantilever,
    floors.add_floors,
    floors.add_masses,
    loads.add_cases,
)


def building(seed: int) -> Description:
    draft = Draft(seed)
    for step in _STEPS:
        draft.dice.restart(f"{seed} {step.__name__}")  # so that a new step leaves the others' draws alone
        step(draft)
    return draft.description
