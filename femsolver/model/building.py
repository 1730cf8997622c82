"""The whole model."""

from dataclasses import dataclass, field
from typing import Any

from femsolver.model.layout import Layout
from femsolver.model.loads import Combination, LoadCase
from femsolver.model.objects import Floor, Joint, JointValues, Member, Panel

MOST_MODES = 1000


@dataclass(frozen=True, repr=False)
class Model:
    """A building, immutable. Get one from `load`, `build` or `vary`; of its fields only `title` is public."""

    title: str
    file: str
    layout: Layout
    active: tuple[bool, ...]  # the freedoms that exist: all six, or three in a plane model
    merge_tolerance: float
    base: tuple[bool, ...]
    joints: tuple[Joint, ...]
    members: tuple[Member, ...]
    panels: tuple[Panel, ...]
    floors: tuple[Floor, ...]
    supports: tuple[JointValues, ...]
    springs: tuple[JointValues, ...]
    masses: tuple[JointValues, ...]
    cases: tuple[LoadCase, ...]
    combinations: tuple[Combination, ...]
    modes: int
    warnings: tuple[str, ...]
    document: Any = field(compare=False)  # what the reader built it from, so that it can be varied

    def __repr__(self) -> str:
        return (
            f"<Model {self.title!r}: {len(self.layout.stories)} stories, {len(self.members)} members, "
            f"{len(self.panels)} walls and shells, {len(self.cases)} load cases>"
        )


def objects_of(model: Model) -> list[Member | Panel]:
    """The members, and then the walls and shells."""
    return [*model.members, *model.panels]
