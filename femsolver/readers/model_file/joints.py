"""`joints`, and what is attached to them: `base`, `supports`, `springs` and `masses`."""

from collections.abc import Callable

from femsolver.model.objects import FREEDOMS, Joint, JointValues, Point
from femsolver.readers.model_file.scope import Scope
from femsolver.readers.node import Node
from femsolver.units import GRAVITY, Dimension
from femsolver.units import dimensions as dim

PLACES = ("joint", "joints", "at", "stories")
_SUPPORTS = {"fixed": FREEDOMS, "pinned": FREEDOMS[:3], "free": ()}


def read_joint(name: str, node: Node, scope: Scope) -> Joint:
    x, y, z = (scope.quantity(part, dim.LENGTH) for part in node.exactly(3, "[x, y, z]"))
    return Joint(name, (x, y, z), node.source)


def read_restraint(node: Node) -> tuple[bool, ...]:
    if node.is_list:
        held = tuple(freedom.choice(FREEDOMS) for freedom in node.items())
    else:
        word = node.choice((*_SUPPORTS, *FREEDOMS))
        held = _SUPPORTS.get(word, (word,))
    return tuple(freedom in held for freedom in FREEDOMS)


def six_values(node: Node, keys: tuple[str, ...], along: Dimension, about: Dimension, scope: Scope) -> list[float]:
    """Three translational values and three rotational ones, zero where a key is left out."""
    return [scope.quantity(node.get(key, 0), along if place < 3 else about) for place, key in enumerate(keys)]


def read_supports(node: Node, scope: Scope) -> list[JointValues]:
    def support(value: Node, places: tuple[str, ...]) -> list[float]:
        return [float(held) for held in read_restraint(value.only("support", *places)["support"] if places else value)]

    return _attached(node, support, scope, at_base=True)


def read_springs(node: Node, scope: Scope) -> list[JointValues]:
    def spring(value: Node, places: tuple[str, ...]) -> list[float]:
        value.only(*FREEDOMS, *places)
        return _not_negative(value, six_values(value, FREEDOMS, dim.FORCE_PER_LENGTH, dim.ROTATIONAL_STIFFNESS, scope))

    return _attached(node, spring, scope, at_base=True)


def read_masses(node: Node, scope: Scope) -> list[JointValues]:
    """`weight` and `mass` act in X and Y, and in Z too where there are no stories; a named freedom acts as typed."""

    def mass(value: Node, places: tuple[str, ...]) -> list[float]:
        value.only("weight", "mass", *FREEDOMS, *places)
        values = _not_negative(value, six_values(value, FREEDOMS, dim.MASS, dim.MASS_INERTIA, scope))
        if "weight" in value or "mass" in value:
            key = value.one_of("weight", "mass")
            amount = scope.positive(value[key], dim.FORCE if key == "weight" else dim.MASS, or_zero=True)
            for direction in range(2 if scope.layout.stories else 3):
                values[direction] += amount / (GRAVITY if key == "weight" else 1)
        return values

    return _attached(node, mass, scope, at_base=False)


def _not_negative(node: Node, values: list[float]) -> list[float]:
    for key, value in zip(FREEDOMS, values):
        if value < 0:
            raise node[key].error(f"must be zero or more, but is {node[key].text()}.")
    return values


def _attached(
    node: Node, read: Callable[[Node, tuple[str, ...]], list[float]], scope: Scope, *, at_base: bool
) -> list[JointValues]:
    """Either `{joint: value}` or a list of items that say where they are."""
    base = scope.layout.levels[0] if at_base and scope.layout.levels else None

    def placed(points: list[Point], value: Node, places: tuple[str, ...]) -> list[JointValues]:
        values = tuple(read(value, places))
        return [JointValues(point, values, value.source) for point in points]

    if node.is_list:
        return scope.mistakes.each_item(node, lambda item: placed(scope.located(item, base), item, PLACES))
    by_joint = scope.mistakes.each_entry(
        node, lambda name, value: placed([scope.point(Node(name, value.source), base)], value, ())
    )
    return [values for found in by_joint.values() for values in found]
