"""The description while it is being written, with the units, stories and points that every part refers to."""

from typing import Any, NamedTuple

from femsolver.errors import Source
from femsolver.model.layout import BASE
from femsolver.model.objects import FREEDOMS, Point
from femsolver.readers.e2k.notes import Notes
from femsolver.readers.e2k.records import Document, Record, to_number, unquoted
from femsolver.readers.node import Node
from femsolver.units import GRAVITY, UnitSystem

Item = dict[str, Any]
_FORCES = {"N": "N", "KN": "kN", "MN": "MN", "KGF": "kgf", "KG": "kgf", "TON": "tonf", "TONF": "tonf"}
_FORCES |= {"LB": "lb", "KIP": "kip"}
_LENGTHS = {"MM": "mm", "CM": "cm", "M": "m", "IN": "in", "FT": "ft"}


def node(value: Any, source: Source) -> Node:
    """Numbers are rounded, so that a converted file is tidy and still holds exactly what was solved."""
    if isinstance(value, Node):
        return value
    if isinstance(value, dict):
        return Node({key: node(part, source) for key, part in value.items()}, source)
    if isinstance(value, list | tuple):
        return Node([node(part, source) for part in value], source)
    return Node(f"{value + 0.0:.12g}" if isinstance(value, float) else value, source)


class Spot(NamedTuple):
    """A point on a story."""

    name: str
    point: Point


class Draft:
    def __init__(self, document: Document, is_converged: bool) -> None:
        self.document, self.notes, self.is_converged = document, Notes(), is_converged
        self.units = _units(document)
        self.gravity = GRAVITY / self.units.length.scale
        # Up to version 9, LOADCASE is both a pattern and its static case.
        self.is_old = not document.raw("LOADPATTERN") and all("SELFWEIGHT" in t for t, _ in document.raw("LOADCASE"))
        self.tolerance = document.options("PREFERENCE").number("MERGETOL", 0.0) or 1e-3 / self.units.length.scale
        self.active = _active(document)
        self.maps: dict[str, dict[str, Node]] = {}
        self.lists: dict[str, list[Node]] = {}
        self.joints: dict[str, Point] = {}
        self.supports: dict[str, list[str]] = {}
        self.stories: list[str] = []  # from the base up
        self.levels: list[float] = []
        self._places: dict[str, int] = {}
        self._read_stories()
        self._points = {unquoted(tokens[0]).upper(): (tokens, at) for tokens, at in document.raw("POINT", 3)}
        self._plans: dict[str, tuple[str, list[float]]] = {}

    def add(self, key: str, item: Item, source: Source) -> None:
        self.lists.setdefault(key, []).append(node(item, source))

    def define(self, key: str, name: str, value: object, source: Source) -> str:
        self.maps.setdefault(key, {})[name] = node(value, source)
        return name

    def has(self, key: str, name: str) -> bool:
        return name in self.maps.get(key, ())

    def place(self, story: str, user: Source) -> int:
        if story.upper() not in self._places:
            raise user.error(f"there is no STORY '{story}' in this file.")
        return self._places[story.upper()]

    def spot(self, label: str, place: int, user: Source) -> Spot:
        """A point's third number is its distance below the level."""
        key = label.upper()
        if key not in self._plans:
            if key not in self._points:
                raise user.error(f"there is no POINT '{label}' in this file.")
            tokens, source = self._points[key]
            numbers = [to_number(unquoted(token), "a coordinate", source) for token in tokens[1:4]]
            self._plans[key] = unquoted(tokens[0]), [*numbers, 0.0][:3]
        if not 0 <= place < len(self.stories):
            raise user.error(f"point {label} of this object lies outside the stories.")
        name, (x, y, below) = self._plans[key]
        return Spot(f"{name}@{self.stories[place]}", (x, y, self.levels[place] - below))

    def joint(self, spot: Spot, user: Source) -> str:
        if spot.name not in self.joints:
            self.joints[spot.name] = spot.point
            self.define("joints", spot.name, spot.point, user)
        return spot.name

    def level_at(self, z: float) -> int | None:
        return next((place for place, level in enumerate(self.levels) if abs(level - z) <= self.tolerance), None)

    def identity(self, record: Record) -> tuple[str, int]:
        """What an assignment or a load belongs to."""
        return record.name.upper(), self.place(record.names[1], record.source)

    def _read_stories(self) -> None:
        records = self.document.each("STORY", 1)[::-1]
        if len(records) < 2:
            raise self.document.source.error("has no stories, so it is not a whole ETABS model.")
        for place, record in enumerate(records):
            if self._places.setdefault(record.name.upper(), place) != place:
                raise record.source.error(f"story '{record.name}' is defined twice. Several towers are not read.")
            if not place:
                if "HEIGHT" in record and "ELEV" not in record:
                    raise record.source.error("the last STORY must be the base, with its ELEV.")
                self.stories.append(BASE)
                self.levels.append(record.number("ELEV", 0.0))
                continue
            name = f"{record.name} story" if record.name.casefold() == BASE.casefold() else record.name
            self.stories.append(name)
            self.levels.append(self.levels[-1] + record.positive("HEIGHT"))
            self.add("stories", {"name": name, "height": record.positive("HEIGHT")}, record.source)


def _units(document: Document) -> UnitSystem:
    if not document.raw("UNITS", 2):
        raise document.source.error("has no UNITS record, so it is not an ETABS text model (.e2k or .$et).")
    tokens, source = document.raw("UNITS")[0]
    names = [unquoted(token).upper() for token in tokens[:2]]
    force, length = names[::-1] if names[0] in _LENGTHS else names
    if force not in _FORCES or length not in _LENGTHS:
        raise source.error(f"the units must be one of {', '.join(_FORCES)} and one of {', '.join(_LENGTHS)}.")
    return UnitSystem.parse(f"{_FORCES[force]}, {_LENGTHS[length]}")


def freedoms(written: str, source: Source) -> list[str]:
    words = written.upper().split()
    for word in (word for word in words if word not in (*FREEDOMS, "NONE")):
        raise source.error(f"'{word}' is not one of {', '.join(FREEDOMS)}.")
    return [freedom for freedom in FREEDOMS if freedom in words]


def _active(document: Document) -> list[str]:
    for tokens, source in document.raw("ACTIVEDOF", 1):
        return freedoms(" ".join(map(unquoted, tokens)), source)
    return list(FREEDOMS)
