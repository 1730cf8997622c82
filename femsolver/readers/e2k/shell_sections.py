"""Wall, slab and deck sections. Only those in use are translated."""

from typing import NamedTuple

from femsolver.errors import Source
from femsolver.readers.e2k.draft import Draft
from femsolver.readers.e2k.materials import Material, multiplied, read_material, read_modifiers, use_material
from femsolver.readers.e2k.records import Record

STIFFNESSES = ("f11", "f22", "f12", "m11", "m22", "m12", "v13", "v23")
_MODIFIERS = {f"{name.upper()}MOD": name for name in STIFFNESSES} | {"MMOD": "mass", "WMOD": "weight"}
_TYPES = {"SHELLTHIN": "thin", "SHELLTHICK": "thick", "MEMBRANE": "membrane"}


class ShellSection(NamedTuple):
    name: str
    is_membrane: bool
    is_one_way: bool
    is_drop: bool  # it replaces the slab that it lies in
    modifiers: dict[str, float]


class ShellSections:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self._found: dict[str, ShellSection] = {}

    def use(self, name: str, user: Source) -> ShellSection:
        if name.upper() not in self._found:
            self._found[name.upper()] = self._define(self.draft.document.named("SHELLPROP", name, user))
        return self._found[name.upper()]

    def _define(self, record: Record) -> ShellSection:
        draft, is_deck = self.draft, record.word("PROPTYPE", "") == "DECK"
        if is_deck:
            record.text("TYPE", "")
            (material, thickness), behaviour, own = self._deck(record), "membrane", dict[str, float]()
        else:
            behaviour, thickness, own = self._old_plate(record) if "TM" in record else self._plate(record)
            material = read_material(draft, record.text("MATERIAL"), record.source)
        modifiers = multiplied(read_modifiers(record, _MODIFIERS), own, material.modifiers)
        item = {"material": use_material(draft, material), "thickness": thickness, "type": behaviour, **modifiers}
        # Frames and shells name their sections apart in ETABS, and together in a model file.
        is_taken = (record.name.upper(),) in draft.document.merged("FRAMESECTION")
        name = draft.define("sections", record.name + " (shell)" * is_taken, item, record.source)
        is_one_way = any([is_deck, record.flag("ONEWAYLOADDIST"), record.flag("ONEWAY")])
        is_drop = record.word("SLABTYPE", "") in ("DROP", "STIFF")
        return ShellSection(name, behaviour == "membrane", is_one_way, is_drop, modifiers.get("modifiers", {}))

    def _old_plate(self, record: Record) -> tuple[str, float, dict[str, float]]:
        """Version 9 has one thickness for stretching and weight, and another for bending."""
        kind, thickness = record.word("TYPE", "SHELL"), record.positive("TM")
        ratio, is_thick = record.number("TB", thickness) / thickness, record.word("PLATETYPE", "THIN") == "THICK"
        if kind == "MEMBRANE":
            return "membrane", thickness, {}
        own = dict.fromkeys(STIFFNESSES[3:6], ratio**3) | dict.fromkeys(STIFFNESSES[6:], ratio)
        return "thick" if is_thick else "thin", thickness, own | dict.fromkeys(STIFFNESSES[:3], float(kind != "PLATE"))

    def _plate(self, record: Record) -> tuple[str, float, dict[str, float]]:
        kind = record.word("MODELINGTYPE", "SHELLTHIN")
        if kind not in _TYPES:
            raise record.source.error(
                f"section '{record.name}' is {record.text('MODELINGTYPE')}. Only thin, thick and membrane are read."
            )
        thickness = record.positive("WALLTHICKNESS" if "WALLTHICKNESS" in record else "SLABTHICKNESS")
        form = record.word("SLABTYPE", "")
        if form not in ("RIBBED", "WAFFLE"):
            return _TYPES[kind], thickness, {}
        if kind != "MEMBRANE":
            way = "it is a plate with the area and inertia of the ribs' tees, and the twisting stiffness of its topping"
            self.draft.notes.gap(record.source, f"section {record.name}", "ETABS's ribbed plate is not known", way)
        return _TYPES[kind], thickness, _ribs(record, thickness, form == "WAFFLE")

    def _deck(self, record: Record) -> tuple[Material, float]:
        """A membrane of the topping, or of the sheet where there is none, that weighs what the whole deck does."""

        def size(key: str) -> float:
            return record.number(f"DECK{key}", record.number(key, 0.0))

        kind = record.word("DECKTYPE", "FILLED")
        sheet = record.number("DECKUNITWEIGHT", record.number("WEIGHT", 0.0)) * (not kind.startswith("SOLID"))
        if kind == "UNFILLED":
            material = read_material(self.draft, record.text("DECKMATERIAL"), record.source)
            thickness, volume = size("SHEARTHICKNESS") or size("SHEARTHICK"), 0.0
        else:
            material = read_material(self.draft, record.text("CONCMATERIAL"), record.source)
            thickness = volume = size("SLABDEPTH")
            if kind == "FILLED" and size("RIBSPACING") > 0:
                width = size("RIBWIDTH") or (size("RIBWIDTHTOP") + size("RIBWIDTHBOTTOM")) / 2
                volume += size("RIBDEPTH") * width / size("RIBSPACING")
        if thickness <= 0:
            raise record.source.error(f"deck '{record.name}' has no thickness.")
        weight, mass = ((volume * each + sheet) / thickness for each in (material.weight, material.mass))
        return material._replace(name=f"{material.name} in {record.name}", weight=weight, mass=mass), thickness


def _ribs(record: Record, topping: float, both_ways: bool) -> dict[str, float]:
    """The modifiers that turn the topping into the whole slab."""
    stem = record.positive("OVERALLDEPTH") - topping
    width = (record.positive("SLABRIBWIDTHTOP") + record.positive("SLABRIBWIDTHBOTTOM")) / 2
    if both_ways:
        shares = [width / record.positive(f"SLABRIBSPACING{axis}") for axis in "21"]
    else:
        shares = [width / record.positive("SLABRIBSPACING"), 0.0]
        shares = shares[::-1] if record.word("RIBSPARALLELTO", "1").endswith("2") else shares
    found = dict.fromkeys(("mass", "weight"), 1 + stem / topping * (1 - (1 - shares[0]) * (1 - shares[1])))
    for axis, share in zip(("11", "22"), shares):
        rib = share * stem
        inertia = (topping**3 + rib * stem**2) / 12 + topping * rib / (topping + rib) * (topping + stem) ** 2 / 4
        found |= {f"f{axis}": 1 + rib / topping, f"m{axis}": 12 * inertia / topping**3}
    return found
