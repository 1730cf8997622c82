"""What the translation tells its user: what is skipped, assumed, approximated or unknown."""

import re

from femsolver.errors import InputError, Source, some
from femsolver.readers.e2k.records import Document

# Records of design, drawing and nonlinear analysis.
_IDLE_RECORDS = re.compile(
    r".*(PREFERENCE|HINGE|TABLESET|OVERWRITE|PLOT).*|(STEEL|CONCRETE|COMPOSITE|PIER|SPANDREL|JOIST|SLAB|WALL)\w*DATA"
    r"|PROGRAM|TITLE\d|RLLF|REBARDEFINITION|(CONCRETE|TENDON|PIER|SD|BRB|AUTO|NONPRISMATIC)SECTION|PIERNAME"
    r"|SPANDRELNAME|PROJECTINFO|GROUP|DIMLINE|DIMENSIONLINE|ELEVATION|REFERENCE(PLANE|POINT|LINE)|GENGRID|PANELZONE"
    r"|SPECIALSEISMICDATA|WINDEXPOSURE|LINKPROP|(POINT|LINE|AREA)SPRING|MATERIAL|FRAMESECTION|SHELLPROP|DIAPHRAGM"
    r"|FUNCTION|GRID|SHELLUNIFORMLOADSET|MASSSOURCELOAD|AREAUSERMESH|AUTOMESHOPTIONS|AUTORECTMESH|ETABS|ENDCOMMENTS|LINKASSIGN"
)
_IDLE_KEYS = {
    "STORY": r"MASTERSTORY|SIMILARTO|SPLICE\w*|COLOR",
    "MATERIAL": r".*",
    "FRAMESECTION": r"[SZR](22|33)\w*|NOTIONAL\w*|FILE|AUTOSELECT\w*|INCLUDEAUTORIGIDZONEAREA|COLOR|NOTES|[DB]",
    "SHELLPROP": r"NOTIONAL\w*|(SHEAR)?STUD\w*|DECK\w*|RIB\w*|COLOR|NOTES|\w*MATERIAL",
    "LINKPROP": r"CE|NONLIN\w*|K|YIELD|KRATIO|C|EXP|TYPE|[UR]\dDAMP\w*|NOTES",
    "POINTASSIGN": r"USERJOINT|INCLUDEINANALYSISMESH",
    "LINEASSIGN": r"MAXSTASPC|MINNUMSTA|DESIGN|HINGE\w*|RDISTANCE|FLOORMESH|CARDINALPT|OFFSET([XYZ][IJ]|SYS)",
    "AREAASSIGN": r"CARDINALPOINT|MESHAT|ADDRESTRAINT|OBJMESHTYPE|MAXMESHSIZE|MESHFLOORN[12]|ANG",
    "POINTSPRING": r"NONLINEAR\w*",
    "LINESPRING": r"NONLINEAR\w*",
    "AREASPRING": r"NONLINEAR\w*",
    "LOADCASE": r"DESIGN\w*|NOTES|MINMODES|EIGENTOL|TARGETPAR|LINK|ACCEL|LOADPAT",
    "COMBO": r"DESIGN|COMBOTYPE|NOTES",
    "PDELTA": r"MAXITER|TOLD?",
    "DYNAMICS": r"TOL|INCLUDEVECTORS|ACCEL[XYZ]",
    "MASSSOURCE": r"MOVERATIO[XY]",
    "FUNCTION": r"DAMPRATIO|FORMAT|POINTSPERLINE|FUNCTYPE|SPECTYPE",
    "WIND": r"REVERSIBLE",
    **dict.fromkeys(("GRID", "GRIDSYSTEM", "COORDSYSTEM", "PREFERENCE", "AUTOMESHOPTIONS", "AUTORECTMESH"), r".*"),
}
_STRUCTURAL = re.compile(r"SPRING|STIFF|MASS|MOD|OFFSET|PANELZONE|LINK|TENDON|RELEASE|FIXITY|RIGID|THICK|ASSIGN")
_OBJECTS = ("POINTASSIGN", "LINEASSIGN", "AREAASSIGN", "FRAMESECTION", "SHELLPROP", "LINKPROP", "POINTSPRING")


class Unrunnable(Exception):
    """A load case cannot be run. The text says why, and follows the word 'because'."""


class Notes:
    """Each message is given once, at its first line, with the names of all that it applies to in place of `{}`."""

    def __init__(self) -> None:
        self._warnings: dict[str, tuple[Source, list[str]]] = {}
        self._gaps: dict[tuple[str, str], tuple[Source, list[str]]] = {}

    def warn(self, source: Source, message: str, name: str = "") -> None:
        self._warnings.setdefault(message, (source, []))[1].append(name)

    def skip(self, source: Source, name: str, reason: str) -> None:
        self.warn(source, f"skipped {{}}, because {reason}.", name)

    def gap(self, source: Source, name: str, cause: str, approximation: str) -> None:
        """Stiffness or mass that cannot be represented."""
        self._gaps.setdefault((cause, approximation), (source, []))[1].append(name)

    def finish(self, approximate: bool) -> list[str]:
        gaps = [(source, f"{some(names, 3)}: {cause}.", way) for (cause, way), (source, names) in self._gaps.items()]
        if gaps and not approximate:
            raise InputError("\n".join(at.says(f"{what} With --approximate, {way}.") for at, what, way in gaps))
        return [
            *(at.says(f"APPROXIMATE: {what} Instead, {way}.") for at, what, way in gaps),
            *(
                at.says(
                    message.replace("{}", some(dict.fromkeys(names), 1000 if message.startswith("skipped") else 6), 1)
                )
                for message, (at, names) in self._warnings.items()
            ),
        ]


def list_unread(document: Document, notes: Notes) -> None:
    """Report the records and keys that nothing asked for. Definitions that nothing uses do not count."""
    for keyword, lines in document.lines.items():
        if keyword in document.opened or _IDLE_RECORDS.fullmatch(keyword):
            continue
        name = "".join(letter if letter.isprintable() else "?" for letter in keyword[:40])
        if _STRUCTURAL.search(keyword):
            notes.gap(lines[0][1], name, "this record is not known, and may add stiffness or mass", "it is left out")
        else:
            notes.warn(lines[0][1], "these records are not read: {}.", f"{name} ({lines[0][1].mention()})")
    idle = {keyword: re.compile(keys) for keyword, keys in _IDLE_KEYS.items()}
    for record in document.records:
        for key in sorted(record.pairs.keys() - record.asked) if record.asked else ():
            if record.keyword in idle and idle[record.keyword].fullmatch(key):
                continue
            if record.keyword in _OBJECTS and _STRUCTURAL.search(key):
                cause = f"{key} is not read, and may change stiffness or mass"
                notes.gap(record.where(key), " ".join([record.keyword, *record.names]), cause, "it is left out")
            else:
                notes.warn(record.where(key), f"these keys of {record.keyword} are not known, and not read: {{}}.", key)
