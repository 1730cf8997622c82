"""The model file, format 1: nodes to a Model."""

from collections.abc import Iterable, Sequence
from pathlib import PurePath

import numpy as np

from femsolver.model.building import MOST_MODES, Model
from femsolver.model.objects import FREEDOMS, Member, Panel, title
from femsolver.readers.model_file import joints, members, panels
from femsolver.readers.model_file.floors import read_floors
from femsolver.readers.model_file.layout import read_layout, read_units
from femsolver.readers.model_file.loads import CaseReader, read_combinations
from femsolver.readers.model_file.scope import Mistakes, Scope
from femsolver.readers.model_file.sections import read_material, read_section
from femsolver.readers.node import Node
from femsolver.units.dimensions import LENGTH

_KEYS = (
    *("format", "title", "units", "plane", "materials", "sections", "grid", "stories", "base", "base_elevation"),
    *("columns", "beams", "braces", "walls", "floors", "joints", "frames", "shells", "supports", "springs", "masses"),
    *("loads", "combinations", "modes", "mesh", "stations", "connect", "join_crossings", "merge_tolerance"),
    *("mechanisms", "p_delta"),
)
_PLANES = {"xz": ("UX", "UZ", "RY"), "yz": ("UY", "UZ", "RX"), "xy": ("UX", "UY", "RZ")}


def read_model(root: Node, warnings: Iterable[str] = ()) -> Model:
    scope = _read_definitions(root, list(warnings))
    each = scope.mistakes.each_item
    frames = [
        *each(root.get("columns"), lambda item: members.read_columns(item, scope)),
        *each(root.get("beams"), lambda item: members.read_beams(item, scope)),
        *each(root.get("braces"), lambda item: members.read_braces(item, scope)),
        *each(root.get("frames"), lambda item: members.read_frame(item, scope)),
    ]
    shells = [
        *each(root.get("walls"), lambda item: panels.read_walls(item, scope)),
        *each(root.get("shells"), lambda item: panels.read_shell(item, scope)),
    ]
    _check_labels(frames, scope)
    _check_labels(shells, scope)
    floors = read_floors(root.get("floors"), scope)
    supports = joints.read_supports(root.get("supports"), scope)
    springs = joints.read_springs(root.get("springs"), scope)
    masses = joints.read_masses(root.get("masses"), scope)
    scope.mistakes.stop_if_any()
    if not (frames or shells or springs):
        raise root.error("the model has no members, walls, shells or springs.")

    cases = scope.mistakes.each_entry(root.get("loads"), CaseReader(scope, frames, shells, floors).read)
    combinations = read_combinations(root.get("combinations"), list(root.get("loads").entries()), scope)
    scope.mistakes.stop_if_any()
    return Model(
        title=root.get("title", PurePath(root.source.file).stem).text(),
        file=root.source.file,
        layout=scope.layout,
        active=scope.active,
        merge_tolerance=_merge_tolerance(scope, frames, shells),
        base=joints.read_restraint(root.get("base", "fixed")),
        joints=tuple(scope.joints.values()),
        members=tuple(frames),
        panels=tuple(shells),
        floors=tuple(floors),
        supports=tuple(supports),
        springs=tuple(springs),
        masses=tuple(masses),
        cases=tuple(cases.values()),
        combinations=tuple(combinations),
        modes=root.get("modes", 12).integer(0, MOST_MODES),
        warnings=tuple(scope.warnings),
        document=root,
    )


def _read_definitions(root: Node, warnings: list[str]) -> Scope:
    """Everything that objects refer to by name."""
    if not root.is_map:
        raise root.error("this is not a model file, which starts with 'format: 1' and 'units: ...'.")
    if "format" in root and root["format"].quantity() != 1:
        raise root["format"].error(f"this version reads format 1, not {root['format'].text()}. Upgrade femsolver.")
    mistakes = Mistakes()
    with mistakes.noted():
        root.only(*_KEYS)
    for key, example in (("format", "1"), ("units", "kip, in")):
        with mistakes.noted():
            if key not in root:
                raise root.error(f"'{key}' is missing. Add a line such as '{key}: {example}'.")
    with mistakes.noted():
        _check_settings(root)
    with mistakes.noted():
        units = read_units(root.get("units", "N, m"))
        active = _PLANES[root["plane"].choice(_PLANES)] if "plane" in root else FREEDOMS
        materials = mistakes.each_entry(root.get("materials"), lambda name, node: read_material(name, node, units))
        layout = read_layout(root, units, mistakes)
    mistakes.stop_if_any()
    scope = Scope(layout, root, tuple(freedom in active for freedom in FREEDOMS), mistakes, warnings)
    scope.sections = mistakes.each_entry(root.get("sections"), lambda name, n: read_section(name, n, materials, scope))
    scope.joints = mistakes.each_entry(root.get("joints"), lambda name, node: joints.read_joint(name, node, scope))
    mistakes.stop_if_any()
    return scope


def _check_settings(root: Node) -> None:
    if "p_delta" in root:
        raise root["p_delta"].error("this version has first-order analysis only.")
    if root.get("mechanisms", "refuse").choice(("refuse", "hold")) == "hold":
        raise root["mechanisms"].error("this version always refuses a mechanism.")
    for key in ("base", "base_elevation"):
        if key in root and not root.get("stories").items():
            raise root[key].error("applies to a model with stories. Use 'supports' for joints.")


def _check_labels(things: Sequence[Member | Panel], scope: Scope) -> None:
    seen: dict[tuple[str, str], Member | Panel] = {}
    reported = set()
    for thing in things:
        first = seen.setdefault((thing.story, thing.label), thing)
        if first is not thing and thing.source not in reported:
            reported.add(thing.source)
            with scope.mistakes.noted():
                raise thing.source.error(
                    f"{title(first)} is already defined by {first.source.mention()}. Remove or rename one."
                )


def _merge_tolerance(scope: Scope, frames: list[Member], shells: list[Panel]) -> float:
    """1 mm, or less for a structure under 10 m across."""
    if "merge_tolerance" in scope.root:
        return scope.positive(scope.root["merge_tolerance"], LENGTH)
    points = [member.end for member in frames] + [member.start for member in frames]
    points += [corner for shell in shells for corner in shell.corners] + [j.point for j in scope.joints.values()]
    return min(1e-3, 1e-4 * float(np.ptp(points, axis=0).max() or 10)) if points else 1e-3
