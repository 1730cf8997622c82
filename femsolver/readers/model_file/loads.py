"""`loads` and `combinations`."""

import math
from collections.abc import Sequence

from femsolver.errors import some, suggestion
from femsolver.model.loads import LOAD_TYPES, AreaLoad, Combination, Direction, LoadCase, Position, SpanLoad, StoryForce
from femsolver.model.objects import ACTIONS, FREEDOMS, Floor, JointValues, Member, Panel, title
from femsolver.readers.model_file.joints import PLACES, six_values
from femsolver.readers.model_file.scope import Scope
from femsolver.readers.node import DEEPEST, Node
from femsolver.units import Dimension
from femsolver.units import dimensions as dim

_AXES = ((1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0))
_DIRECTIONS = {
    "gravity": Direction((0.0, 0.0, -1.0)),
    **{name: Direction(axis) for name, axis in zip("XYZ", _AXES)},
    **{name: Direction(axis, local=True) for name, axis in zip("123", _AXES)},
}
_SPAN_LOADS = {
    "uniform": dim.FORCE_PER_LENGTH,
    "trapezoidal": dim.FORCE_PER_LENGTH,
    "point": dim.FORCE,
    "couple": dim.MOMENT,
}


class _Selector:
    """Finds objects by label, or by a group such as `beams`."""

    def __init__(self, things: Sequence[Member | Panel], what: str, scope: Scope) -> None:
        self.things, self.what, self.scope = things, what, scope
        self.by_label: dict[str, list[int]] = {}
        self.groups: dict[str, list[int]] = {"all": list(range(len(things)))}
        for place, thing in enumerate(things):
            self.by_label.setdefault(thing.label, []).append(place)
            self.groups.setdefault(thing.kind.lower() + "s", []).append(place)

    def select(self, item: Node, key: str) -> tuple[int, ...]:
        stories = {self.scope.layout.stories[s] for s in self.scope.stories(item)} if "stories" in item else None
        chosen: dict[int, None] = {}
        for node in self.scope.some(item[key]):
            places = self.by_label.get(node.text()) or self.groups.get(node.text().casefold())
            if not places:
                hint = suggestion(node.text(), [*self.groups, *self.by_label])
                raise node.error(f"no {self.what} is called '{node.text()}'. {hint}")
            places = [place for place in places if stories is None or self.things[place].story in stories]
            if not places:
                raise node.error(f"'{node.text()}' matches nothing in these stories.")
            chosen.update(dict.fromkeys(places))
        return tuple(chosen)


class CaseReader:
    def __init__(self, scope: Scope, members: list[Member], panels: list[Panel], floors: list[Floor]) -> None:
        self.scope = scope
        self.members = members
        self.member_selector = _Selector(members, "member", scope)
        self.panel_selector = _Selector(panels, "wall or shell", scope)
        self.floors: dict[str, dict[str, int]] = {}
        for place, floor in enumerate(floors):
            self.floors.setdefault(floor.story, {})[floor.name] = place
        self.has_weight = any(thing.section.material.unit_weight for things in (members, panels) for thing in things)

    def read(self, name: str, node: Node) -> LoadCase:
        node.only("type", "self_weight", "joint_loads", "member_loads", "shell_loads", "story_forces", "displacements")
        each = self.scope.mistakes.each_item
        case = LoadCase(
            name,
            node.get("type", "other").choice(LOAD_TYPES),
            node.source,
            self._self_weight(node.get("self_weight", 0)),
            tuple(each(node.get("joint_loads"), lambda item: self._at_joints(item, ACTIONS, dim.FORCE, dim.MOMENT))),
            tuple(each(node.get("member_loads"), self._span_load)),
            tuple(each(node.get("shell_loads"), self._area_load)),
            tuple(each(node.get("story_forces"), self._story_forces)),
            tuple(each(node.get("displacements"), lambda item: self._at_joints(item, FREEDOMS, dim.LENGTH, dim.ANGLE))),
        )
        loads = (case.joint_loads, case.span_loads, case.area_loads, case.story_forces, case.displacements)
        if not (case.self_weight or any(loads)):
            self.scope.warnings.append(node.source.says("this case has no loads. Self-weight needs 'self_weight: 1'."))
        return case

    def _self_weight(self, node: Node) -> float:
        factor = float(node.flag()) if node.text()[:1].isalpha() else node.quantity()
        if factor and not self.has_weight:
            raise node.error("no material in use has a unit_weight, so there is no self-weight.")
        return factor

    def _at_joints(self, item: Node, keys: tuple[str, ...], along: Dimension, about: Dimension) -> list[JointValues]:
        values = self._in_plane(item.only(*keys, *PLACES), keys, six_values(item, keys, along, about, self.scope))
        return [JointValues(point, tuple(values), item.source) for point in self.scope.located(item)]

    def _in_plane(self, item: Node, keys: tuple[str, ...], values: list[float]) -> list[float]:
        if not any(key in item for key in keys):
            raise item.error(f"gives no value. Add one of {', '.join(keys)}.")
        for key, value, active in zip(keys, values, self.scope.active):
            if value and not active:
                raise item[key].error("acts out of the model's plane.")
        return values

    def _story_forces(self, item: Node) -> list[StoryForce]:
        item.only("stories", "FX", "FY", "MZ", "at", "floor")
        fx, fy, _, _, _, mz = self._in_plane(
            item, ACTIONS, six_values(item, ACTIONS, dim.FORCE, dim.MOMENT, self.scope)
        )
        at = self.scope.plan_point(item["at"]) if "at" in item else None
        forces = []
        for story in (self.scope.layout.stories[place] for place in self.scope.stories(item)):
            floors = self.floors.get(story, {})
            if not floors:
                raise item.error(f"story {story} has no floor to take the force. Add one, or use joint_loads.")
            if len(floors) > 1 and "floor" not in item:
                raise item.error(f"story {story} has the floors {some(floors)}. Say which with 'floor'.")
            place = item.get("floor", next(iter(floors))).named(f"floor in story {story} named", floors)
            forces.append(StoryForce(place, (fx, fy, mz), at, item.source))
        return forces

    def _area_load(self, item: Node) -> list[AreaLoad]:
        item.only("shells", "stories", "pressure", "direction", "projected")
        pressure = self.scope.quantity(item["pressure"], dim.STRESS)
        return [AreaLoad(self.panel_selector.select(item, "shells"), _direction(item), pressure, item.source)]

    def _span_load(self, item: Node) -> list[SpanLoad]:
        item.only("members", "stories", "direction", "projected", "at", "from", "to", *_SPAN_LOADS)
        key = item.one_of(*_SPAN_LOADS)
        distributed = key in ("uniform", "trapezoidal")
        for misplaced in ("at",) if distributed else ("from", "to", "projected"):
            if misplaced in item:
                raise item[misplaced].error(f"does not apply to a {key} load.")
        if key == "couple" and item["direction"].is_word("gravity"):
            raise item["direction"].error("a couple turns about an axis: X, Y, Z, 1, 2 or 3.")
        nodes = item[key].exactly(2, "[value at from, value at to]") if key == "trapezoidal" else [item[key]] * 2
        first, last = (self.scope.quantity(node, _SPAN_LOADS[key]) for node in nodes)
        start = self._position(item.get("from", "0%") if distributed else item["at"])
        end = self._position(item.get("to", "100%")) if distributed else start
        members = self.member_selector.select(item, "members")
        if any(place in item for place in ("at", "from", "to")):
            for place in members:
                self._check_within(item, self.members[place], start, end, distributed)
        kind = "distributed" if distributed else key
        return [SpanLoad(members, kind, _direction(item), start, end, (first, last), item.source)]

    def _position(self, node: Node) -> Position:
        if node.as_written()[1] == dim.NUMBER:
            return Position(fraction=node.positive(or_zero=True))
        return Position(length=self.scope.positive(node, dim.LENGTH, or_zero=True))

    def _check_within(self, item: Node, member: Member, start: Position, end: Position, distributed: bool) -> None:
        length = math.dist(member.start, member.end)
        first, last = (position.length + position.fraction * length for position in (start, end))
        if max(first, last) > length * (1 + 1e-4):
            raise item.error(f"lies beyond the end of {title(member)}, which is {self.scope.show(length)} long.")
        if distributed and first >= min(last, length):
            raise item.error(f"'from' must come before 'to' on {title(member)}.")


def _direction(item: Node) -> Direction:
    direction = _DIRECTIONS[item.get("direction", "gravity").choice(_DIRECTIONS)]
    projected = item.get("projected", False).flag()
    if projected and direction.local:
        raise item["projected"].error("only a load along gravity, X, Y or Z can be projected.")
    return direction._replace(projected=projected)


def read_combinations(node: Node, cases: list[str], scope: Scope) -> list[Combination]:
    known = {name: [float(name == other) for other in cases] for name in cases}

    def factors(name: str, within: tuple[str, ...]) -> list[float]:
        if name in known:
            return known[name]
        if name in within or len(within) > DEEPEST:
            raise node[name].error(f"contains itself, or is nested too deep: {' > '.join((*within, name))}.")
        total = [0.0] * len(cases)
        for term, factor in _terms(node[name]).items():
            Node(term, factor.source).named("load case or combination", dict.fromkeys([*cases, *node.entries()]))
            total = [so_far + factor.quantity() * part for so_far, part in zip(total, factors(term, (*within, name)))]
        known[name] = total
        return total

    def read(name: str, entry: Node) -> Combination:
        if name in cases:
            raise entry.error("a load case already has this name.")
        return Combination(name, tuple(factors(name, ())))

    return list(scope.mistakes.each_entry(node, read).values())


def _terms(node: Node) -> dict[str, Node]:
    if node.get("cases").is_map:
        kind = node.only("type", "cases").get("type", "linear").choice(("linear", "envelope", "absolute", "srss"))
        if kind != "linear":
            raise node["type"].error("this version has linear combinations only.")
        node = node["cases"]
    if not node.entries():
        raise node.error("combines nothing. Write it like {DEAD: 1.2, LIVE: 1.6}.")
    return node.entries()
