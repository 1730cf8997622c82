"""Frame sections. Only those in use are translated."""

import math

from femsolver.errors import Source
from femsolver.model import shapes
from femsolver.model.catalog import find_shape
from femsolver.readers.e2k.draft import Draft, Item
from femsolver.readers.e2k.european import european_shape
from femsolver.readers.e2k.materials import multiplied, read_material, read_modifiers, use_material
from femsolver.readers.e2k.records import Record, unquoted

_MODIFIERS = {"AMOD": "A", "A2MOD": "As2", "A3MOD": "As3", "JMOD": "J", "I2MOD": "I22", "I3MOD": "I33"}
_MODIFIERS |= {"MMOD": "mass", "WMOD": "weight"}
_PROPERTIES = {"AREA": "A", "I33": "I33", "I22": "I22", "TORSION": "J", "AS2": "As2", "AS3": "As3"}
_PLATED = {"I/WIDEFLANGE": "I", "BOX/TUBE": "tube", "TUBE": "tube", "BOX": "tube", "CHANNEL": "channel"}
_PLATED |= {"TEE": "tee", "T": "tee", "ANGLE": "angle", "L": "angle", "DOUBLEANGLE": "double_angle"}
_POWERS = {"LINEAR": 1, "PARABOLIC": 2, "CUBIC": 3}


class FrameSections:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self._names: dict[str, str] = {}
        self._tapers = draft.document.grouped("NONPRISMATICSECTION")

    def use(self, name: str, user: Source) -> str:
        """The section's name in the description."""
        key = name.upper()
        if key not in self._names:
            self._names[key] = ""
            self._names[key] = self._define(self.draft.document.named("FRAMESECTION", name, user))
        if not self._names[key]:
            raise user.error(f"section '{name}' is made of itself.")
        return self._names[key]

    def null(self, user: Source) -> str:
        """For a line that only hands on its load: a bar too soft to matter."""
        self.draft.define("materials", "(none)", {"E": "1 Pa"}, user)
        return self.draft.define("sections", "(none)", {"material": "(none)", "A": "1 mm2"}, user)

    def _define(self, record: Record) -> str:
        draft, shape = self.draft, record.word("SHAPE")
        modifiers = read_modifiers(record, _MODIFIERS)
        if shape.startswith("AUTOSELECT"):
            return self._median(record)
        if shape == "NONPRISMATIC":
            record.text("MATERIAL", "")
            item = {"taper": self._taper(record), **multiplied(modifiers)}
            return draft.define("sections", record.name, item, record.source)
        material = read_material(draft, record.text("MATERIAL"), record.source)
        item = {"material": use_material(draft, material), **self._profile(record)}
        if shape.startswith("FILLED"):
            item["fill"] = use_material(draft, read_material(draft, record.text("FILLMATERIAL"), record.source))
        return draft.define("sections", record.name, item | multiplied(modifiers, material.modifiers), record.source)

    def _profile(self, record: Record) -> Item:
        shape = record.word("SHAPE")
        for prefix in ("FILLED", "STEEL", "CONCRETE"):
            shape = shape.removeprefix(prefix)
        if shape in ("RECTANGULAR", "RECTANGLE", "PLATE"):
            return {"shape": "rectangle", "depth": record.positive("D"), "width": record.positive("B")}
        if shape in ("CIRCLE", "ROD"):
            return {"shape": "circle", "diameter": record.positive("D")}
        if shape == "PIPE":
            wall = record.positive("T" if "T" in record else "TW")
            return {"shape": "pipe", "diameter": record.positive("D"), "thickness": wall}
        if shape in _PLATED:
            return self._plated(record, _PLATED[shape])
        if shape == "COLDFORMEDC":
            return _lipped_channel(record)
        if "AREA" in record:
            sizes = {name: size for key, name in (("D", "depth"), ("B", "width")) if (size := record.number(key, 0.0))}
            return {name: record.number(key) for key, name in _PROPERTIES.items() if key in record} | sizes
        if find_shape(record.text("SHAPE")):
            return {"shape": record.text("SHAPE")}
        if rolled := european_shape(record.text("SHAPE")):
            depth, width, tw, tf, radius = (size / 1000 / self.draft.units.length.scale for size in rolled)
            return _with_fillets(depth, width, tf, tw, radius)
        raise record.source.error(
            f"section '{record.name}' is a '{record.text('SHAPE')}', whose properties are neither in the file nor in "
            "the AISC, IPE and HE tables. In ETABS, replace it with a parametric or a General section."
        )

    def _plated(self, record: Record, shape: str) -> Item:
        depth, width, tf, tw = (record.positive(key) for key in ("D", "B", "TF", "TW"))
        item: Item = {"shape": shape, "depth": depth, "width": width, "tf": tf, "tw": tw}
        if shape == "double_angle":
            gap = record.number("DIS", 0.0)
            return item | {"width": (width - gap) / 2, "gap": gap}
        if shape == "I":
            lower = record.number("BB", width), record.number("TFB", tf)
            if lower != (width, tf):
                return _unequal_flanges(depth, tw, (width, tf), lower)
            if (radius := record.number("R", 0.0)) > 0:
                return _with_fillets(depth, width, tf, tw, radius)
        return item

    def _taper(self, record: Record) -> list[Item]:
        parts = []
        for line in self._tapers.get((record.name.upper(),), []):
            part: Item = {end: self.use(line.text(key), line.source) for end, key in _ENDS}
            part["length"] = f"{100 * line.positive('VLENGTH'):.12g}%" if "VLENGTH" in line else line.positive("LENGTH")
            for key, name in (("VARI3", "I33"), ("VARI2", "I22")):
                if line.word(key, "LINEAR") not in _POWERS:
                    raise line.source.error(f"{key} must be one of {', '.join(_POWERS)}.")
                part[name] = _POWERS[line.word(key, "LINEAR")]
            parts.append(part)
        if not parts:
            raise record.source.error(f"section '{record.name}' has no NONPRISMATICSECTION records.")
        return parts

    def _median(self, record: Record) -> str:
        """The file does not say what design chose. ETABS itself starts from the list's median by weight."""
        document = self.draft.document
        names = [
            unquoted(token)
            for tokens, _ in document.raw("AUTOSECTION", 1)
            if unquoted(tokens[0]).upper() == record.name.upper()
            for token in tokens[1:]
            if token.startswith('"')
        ]
        if not names:
            raise record.source.error(f"the auto-select list '{record.name}' is empty.")
        names = sorted(set(names), key=lambda n: (self._area(document.named("FRAMESECTION", n, record.source)), n))
        chosen = names[(len(names) - 1) // 2]
        message = "the file does not hold the sections that design chose, so each auto-select list is its median: {}."
        self.draft.notes.warn(record.source, message, f"{record.name} = {chosen}")
        return self.use(chosen, record.source)

    def _area(self, record: Record) -> float:
        asked = set(record.asked)
        item = self._profile(record)
        record.asked = asked
        if "A" in item:
            return float(item["A"])
        if listed := find_shape(item["shape"]):
            return listed.A / self.draft.units.length.scale**2
        formula = getattr(shapes, "i_shape" if item["shape"] == "I" else item["shape"])
        return float(formula(**{key: size for key, size in item.items() if key != "shape"}).A)


_ENDS = (("from", "STARTSEC"), ("to", "ENDSEC"))


def _of_plates(plates: list[tuple[float, float, float, float]]) -> Item:
    """Each plate is its depth and width, and its centre along axes 2 and 3."""
    area = sum(d * w for d, w, _, _ in plates)
    up, across = (sum(plate[0] * plate[1] * plate[k] for plate in plates) / area for k in (2, 3))
    sides = [sorted(plate[:2]) for plate in plates]
    return {
        "A": area,
        "I33": sum(d * w * (d * d / 12 + (y - up) ** 2) for d, w, y, _ in plates),
        "I22": sum(d * w * (w * w / 12 + (z - across) ** 2) for d, w, _, z in plates),
        "J": sum(short**3 * (long - 0.63 * short) / 3 for short, long in sides),
    }


def _with_fillets(depth: float, width: float, tf: float, tw: float, radius: float) -> Item:
    plain, fillets = shapes.i_shape(depth, width, tf, tw), (4 - math.pi) * radius**2
    inset = radius * (10 - 3 * math.pi) / (12 - 3 * math.pi)  # of a fillet's centroid from its corner
    # The junctions' share of J is El Darwish and Johnston's, as in the European tables.
    circle = ((radius + tw / 2) ** 2 + (radius + tf) ** 2 - radius**2) / (2 * radius + tf)
    junctions = 2 * tw / tf * (0.145 + 0.1 * radius / tf) * circle**4
    return {
        **{"shape": "I", "depth": depth, "width": width, "tf": tf, "tw": tw, "A": plain.A + fillets},
        "I33": plain.I33 + fillets * (depth / 2 - tf - inset) ** 2,
        "I22": plain.I22 + fillets * (tw / 2 + inset) ** 2,
        "J": 2 / 3 * (width - 0.63 * tf) * tf**3 + (depth - 2 * tf) * tw**3 / 3 + junctions,
    }


def _unequal_flanges(depth: float, tw: float, upper: tuple[float, float], lower: tuple[float, float]) -> Item:
    web = depth - upper[1] - lower[1]
    flanges = [(upper[1], upper[0], depth - upper[1] / 2, 0.0), (lower[1], lower[0], lower[1] / 2, 0.0)]
    shear = {"As2": depth * tw, "As3": 5 / 6 * (math.prod(upper) + math.prod(lower))}
    size = {"depth": depth, "width": max(upper[0], lower[0])}
    return _of_plates([*flanges, (web, tw, lower[1] + web / 2, 0.0)]) | shear | size


def _lipped_channel(record: Record) -> Item:
    """Each bend is a square of the bend's own area, at the bend's centroid."""
    depth, width, t = (record.positive(key) for key in ("D", "B", "T"))
    bend = record.number("RAD", 0.0) + t
    lip, arc = record.number("LIP", 0.0) - bend, bend - t / 2
    side, inset = math.sqrt(math.pi / 2 * arc * t), bend - 2 * arc / math.pi
    flange = width - bend * (2 if lip > 0 else 1)
    if min(flange, depth - 2 * bend, arc) <= 0:
        raise record.source.error(f"the bends of section '{record.name}' do not fit within its size.")
    half = [(t, flange, (depth - t) / 2, bend + flange / 2), (side, side, depth / 2 - inset, inset)]
    if lip > 0:
        half += [(side, side, depth / 2 - inset, width - inset), (lip, t, depth / 2 - bend - lip / 2, width - t / 2)]
    found = _of_plates([(depth - 2 * bend, t, 0.0, t / 2), *half, *((d, w, -y, z) for d, w, y, z in half)])
    return found | {"J": found["A"] * t * t / 3, "As2": depth * t, "As3": 2 * width * t, "depth": depth, "width": width}
