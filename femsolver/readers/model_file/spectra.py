"""`spectra`, and the cases of `loads` that use one."""

import math
from collections.abc import Collection, Mapping
from itertools import pairwise

from femsolver.model.loads import LOAD_TYPES, Excitation, ShearTarget, SpectrumCase
from femsolver.model.objects import Point
from femsolver.readers.model_file.scope import Scope
from femsolver.readers.node import Node
from femsolver.units import GRAVITY
from femsolver.units.dimensions import ACCELERATION, FORCE, TIME

Function = tuple[tuple[float, ...], tuple[float, ...]]
_EXCITATION = ("function", "direction", "scale")
_STRONGEST = 6  # g; no design spectrum comes near, but one typed in ft/s2 or in/s2 passes it


def read_function(node: Node, scope: Scope) -> Function:
    points = [point.exactly(2, "[period, acceleration in g]") for point in scope.some(node)]
    periods = tuple(period.positive(TIME, or_zero=True) for period, _ in points)
    for (earlier, later), (period, _) in zip(pairwise(periods), points[1:]):
        if later <= earlier:
            raise period.error("periods must increase.")
    return periods, tuple(_in_g(acceleration, scope) for _, acceleration in points)


def read_spectrum_case(
    name: str, case: Node, functions: Mapping[str, Function], static: Collection[str], scope: Scope
) -> SpectrumCase:
    node = case.only("type", "spectrum")["spectrum"]
    node.only(*_EXCITATION, "directions", "damping", "modal", "directional", "eccentricity", "scale_to", "at_least")
    several = node.one_of("direction", "directions") == "directions"
    parts = [part.only(*_EXCITATION) for part in scope.some(node["directions"])] if several else [node]
    directional = node.get("directional", "srss")
    others = (
        {"srss": None, "absolute": 1.0}[directional.choice(("srss", "absolute"))]
        if _is_word(directional)
        else directional.share()
    )
    damping = node.get("damping", 0.05).share(0.5)
    excitations = tuple(_excitation(part, node, functions, scope) for part in parts)
    target = _target(node, static, scope) if "scale_to" in node or "at_least" in node else None
    if target and (len(excitations) > 1 or excitations[0].direction[2]):
        raise node.error("only a spectrum along one level direction can be scaled. Combine the scaled cases.")
    modal, eccentricity = node.get("modal", "cqc").choice(("cqc", "srss")), node.get("eccentricity", 0).share(0.5)
    kind = case.get("type", "seismic").choice(LOAD_TYPES)
    return SpectrumCase(name, kind, case.source, excitations, damping, modal, others, eccentricity, target)


def _is_word(node: Node) -> bool:
    return node.text()[:1].isalpha()


def _in_g(node: Node, scope: Scope) -> float:
    if node.as_written()[1] == ACCELERATION:
        return scope.positive(node, ACCELERATION, or_zero=True) / GRAVITY
    return node.positive(or_zero=True)


def _excitation(part: Node, case: Node, functions: Mapping[str, Function], scope: Scope) -> Excitation:
    """A part's function replaces the case's, and their scales multiply."""
    periods, in_g = (part if "function" in part else case)["function"].named("spectrum", functions)
    scale = math.prod(_in_g(node.get("scale", 1), scope) for node in dict.fromkeys((part, case)))
    if scale * max(in_g) > _STRONGEST:
        raise part.error(
            f"its peak is {scale * max(in_g):.3g} g. A spectrum is in g, and a bare scale is a plain factor such as "
            "Ie/R; a scale that holds g needs its unit, as in '48.3 in/s2'."
        )
    direction = _direction(part["direction"])
    if any(along and not active for along, active in zip(direction, scope.active)):
        raise part["direction"].error("acts out of the model's plane.")
    return Excitation(part["direction"].text(), direction, periods, tuple(scale * GRAVITY * value for value in in_g))


def _direction(node: Node) -> Point:
    if _is_word(node):
        axis = node.choice("XYZ")
        return float(axis == "X"), float(axis == "Y"), float(axis == "Z")
    return round(math.cos(node.angle()), 15), round(math.sin(node.angle()), 15), 0.0


def _target(spectrum: Node, static: Collection[str], scope: Scope) -> ShearTarget:
    """A force, a case's name, or `{name: share}`."""
    key = spectrum.one_of("scale_to", "at_least")
    node, share = spectrum[key], 1.0
    if node.is_map:
        if len(node.entries()) != 1:
            raise node.error("give one static case and its share, such as {EX: 85%}.")
        ((name, factor),) = node.entries().items()
        node, share = Node(name, factor.source), factor.share(2)
    if node.text() in static or _is_word(node):
        node.named("static case", dict.fromkeys(static))
        return ShearTarget(node.text(), 0.0, share, key == "at_least")
    return ShearTarget("", scope.positive(node, FORCE), share, key == "at_least")
