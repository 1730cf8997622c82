"""The result tables as ETABS 9 to 23 and femsolver title them, and what each of their columns holds."""

import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

from femsolver.units import Dimension
from femsolver.units import dimensions as dim

CASE, STEP_TYPE, STEP_NUMBER, CASE_TYPE = "Output Case", "Step Type", "Step Number", "Case Type"
CASE_KEYS = (CASE, STEP_TYPE, STEP_NUMBER)


class Kind(NamedTuple):
    """Figures of one kind are printed to the same decimals, and are small or large beside each other."""

    name: str
    dimension: Dimension


DISPLACEMENT = Kind("displacement", dim.LENGTH)
ROTATION = Kind("rotation", dim.ANGLE)
DRIFT = Kind("drift ratio", dim.NUMBER)
FORCE = Kind("force", dim.FORCE)
MOMENT = Kind("moment", dim.MOMENT)
STIFFNESS = Kind("stiffness", dim.FORCE_PER_LENGTH)
LINE_FORCE = Kind("force per length", dim.FORCE_PER_LENGTH)
POSITION = Kind("coordinate", dim.LENGTH)
STATION = Kind("station", dim.LENGTH)
MASS = Kind("mass", dim.MASS)
MASS_INERTIA = Kind("mass moment of inertia", dim.MASS_INERTIA)
IMBALANCE = Kind("imbalance", dim.NUMBER)
SHARE = Kind("share", dim.NUMBER)
RATIO = Kind("ratio", dim.NUMBER)
PERIOD = Kind("period", dim.TIME)
FREQUENCY = Kind("frequency", dim.FREQUENCY)
CIRCULAR_FREQUENCY = Kind("circular frequency", Dimension(time=-1, angle=1))
EIGENVALUE = Kind("eigenvalue", Dimension(time=-2, angle=2))


class Layout(NamedTuple):
    name: str  # of our table
    titles: str  # ETABS's titles and sheet names, separated by semicolons
    keys: tuple[str, ...]
    figures: Mapping[str, Kind]
    marks: tuple[str, ...]  # the columns that tell it from other tables when it has no title
    aliases: Mapping[str, str] = {}
    places: Mapping[str, Kind] = {}  # numbers that say where the figures apply

    @property
    def is_modal(self) -> bool:
        """Whether its rows belong to modes, and not to load cases."""
        return "Mode" in self.keys and self.name != "spectrum_modes"

    def column(self, heading: str) -> str | None:
        """Our name for a heading without its unit."""
        own = {squeezed(name): name for name in (*self.keys, *self.figures, *self.places)}
        word = squeezed(heading)
        if CASE in self.keys:
            own[squeezed(CASE_TYPE)] = CASE_TYPE
        return own.get(word) or own.get(squeezed(self.aliases.get(word) or _ALIASES.get(word, "")))


def squeezed(name: str) -> str:
    """A heading or title without what varies between versions: letter case, spaces and punctuation."""
    return re.sub(r"[^\w/]|_", "", unicodedata.normalize("NFKC", name).casefold())


def _all(kind: Kind, names: str) -> dict[str, Kind]:
    return dict.fromkeys(names.split(", "), kind)


def _called(name: str, aliases: str) -> dict[str, str]:
    return dict.fromkeys(aliases.split(), name)


_ALIASES = {
    **_called(CASE, "loadcase/combo loadcasecombo loadcase load case combo combination"),
    **_called(STEP_NUMBER, "step stepnum"),
    **_called("Story", "storey level"),
    **_called("Location", "loc"),
    **_called("Direction", "dir"),
    **_called("Diaphragm", "diaph"),
    **_called("Mode", "modenumber"),
}
_JOINT = _called("Label", "point joint jointlabel pointlabel")
_MEMBER = {**_called("Label", "column beam brace frame line member"), "loc": "Station"}
_MOTIONS = {**_all(DISPLACEMENT, "UX, UY, UZ"), **_all(ROTATION, "RX, RY, RZ")}
_PLAN_MOTIONS = {**_all(DISPLACEMENT, "UX, UY"), "RZ": ROTATION}
_ACTIONS = {**_all(FORCE, "FX, FY, FZ"), **_all(MOMENT, "MX, MY, MZ")}
_SECTION_FORCES = {**_all(FORCE, "P, V2, V3"), **_all(MOMENT, "T, M2, M3")}
_XYZ = _all(POSITION, "X, Y, Z")

LAYOUTS = (
    Layout(
        "modal_participating_mass_ratios",
        "Modal Participating Mass Ratios; Modal Mass Ratios",
        (CASE, "Mode"),
        {"Period": PERIOD, **_all(SHARE, "UX, UY, UZ, RX, RY, RZ, SumUX, SumUY, SumUZ, SumRX, SumRY, SumRZ")},
        ("Mode", "Period"),
    ),
    Layout(
        "modal_periods_and_frequencies",
        "Modal Periods And Frequencies",
        (CASE, "Mode"),
        {"Period": PERIOD, "Frequency": FREQUENCY, "CircFreq": CIRCULAR_FREQUENCY, "Eigenvalue": EIGENVALUE},
        ("Mode",),
        {"circularfrequency": "CircFreq", "circularfreq": "CircFreq"},
    ),
    Layout(
        "centers_of_mass_and_rigidity",
        "Centers Of Mass And Rigidity; Center Mass Rigidity; Mass Summary by Diaphragm",
        ("Story", "Diaphragm"),
        {
            **_all(MASS, "Mass X, Mass Y, Cum Mass X, Cum Mass Y"),
            **_all(POSITION, "XCM, YCM, XCCM, YCCM, XCR, YCR"),
            "MMI": MASS_INERTIA,
        },
        ("Story",),
        {
            "xmasscenter": "XCM",
            "ymasscenter": "YCM",
            "cumulativex": "Cum Mass X",
            "cumulativey": "Cum Mass Y",
            "massmomentofinertia": "MMI",
        },
    ),
    Layout(
        "diaphragm_center_of_mass_displacements",
        "Diaphragm Center Of Mass Displacements; Diaphragm CM Displacements; Displacements at Diaphragm Center of Mass",
        ("Story", "Diaphragm", *CASE_KEYS),
        {**_PLAN_MOTIONS, **_XYZ},
        ("Diaphragm", CASE),
    ),
    Layout(
        "story_drifts",
        "Story Drifts",
        ("Story", *CASE_KEYS, "Direction"),
        _all(DRIFT, "Drift, Drift X, Drift Y"),
        ("Story", "Direction"),
        {"item": "Direction"},
    ),
    Layout("floor_edge_drifts", "", ("Story", *CASE_KEYS, "Direction"), {"Drift": DRIFT}, ("Story", "Direction")),
    Layout(
        "story_max_over_avg_displacements",
        "Story Max Over Avg Displacements; Story Max/Avg Displacements; Story Max Avg Displacements; "
        "Story Max Over Avg Disp",
        ("Story", *CASE_KEYS, "Direction"),
        {**_all(DISPLACEMENT, "Maximum, Average"), "Ratio": RATIO},
        ("Story", "Direction"),
    ),
    Layout(
        "story_max_over_avg_drifts",
        "Story Max Over Avg Drifts; Story Max/Avg Drifts; Story Max Avg Drifts",
        ("Story", *CASE_KEYS, "Direction"),
        {**_all(DISPLACEMENT, "Max Drift, Avg Drift"), "Ratio": RATIO},
        ("Story", "Direction"),
    ),
    Layout(
        "story_forces",
        "Story Forces; Story Shears",
        ("Story", *CASE_KEYS, "Location"),
        {**_all(FORCE, "P, VX, VY"), **_all(MOMENT, "T, MX, MY")},
        ("Story",),
    ),
    Layout(
        "story_stiffness",
        "Story Stiffness",
        ("Story", *CASE_KEYS),
        {
            **_all(FORCE, "Shear X, Shear Y"),
            **_all(DISPLACEMENT, "Drift X, Drift Y"),
            **_all(STIFFNESS, "Stiff X, Stiff Y"),
        },
        ("Story",),
        {"stiffnessx": "Stiff X", "stiffnessy": "Stiff Y"},
    ),
    Layout(
        "system_shears",
        "",
        ("Story", "System", *CASE_KEYS),
        {**_all(FORCE, "VX, VY"), **_all(SHARE, "Share X, Share Y")},
        ("System",),
    ),
    Layout("base_reactions", "Base Reactions", CASE_KEYS, _ACTIONS, (CASE,), {}, _XYZ),
    Layout(
        "joint_displacements",
        "Joint Displacements; Joint Displacements - Absolute; Point Displacements",
        ("Story", "Label", *CASE_KEYS),
        {**_MOTIONS, **_XYZ},
        ("Label", CASE),
        _JOINT,
    ),
    Layout(
        "joint_reactions",
        "Joint Reactions; Support Reactions",
        ("Story", "Label", *CASE_KEYS),
        {**_ACTIONS, **_XYZ},
        ("Label",),
        _JOINT,
    ),
    Layout(
        "member_forces",
        "Element Forces - Columns; Element Forces - Beams; Element Forces - Braces; Element Forces - Frames; "
        "Column Forces; Beam Forces; Brace Forces",
        ("Story", "Label", *CASE_KEYS),
        _SECTION_FORCES,
        ("Label",),
        _MEMBER,
        {"Station": STATION},
    ),
    Layout("member_force_envelopes", "", ("Story", "Label", STEP_TYPE), _SECTION_FORCES, ("Label",)),
    Layout("pier_forces", "Pier Forces", ("Story", "Pier", *CASE_KEYS, "Location"), _SECTION_FORCES, ("Pier",)),
    Layout(
        "spandrel_forces",
        "Spandrel Forces",
        ("Story", "Spandrel", *CASE_KEYS, "Location"),
        _SECTION_FORCES,
        ("Spandrel",),
    ),
    Layout("mode_shapes", "", ("Mode", "Story", "Label"), {**_MOTIONS, **_XYZ}, ("Mode", "Label"), _JOINT),
    Layout(
        "diaphragm_mode_shapes",
        "Building Modes; Building Mode Shapes",
        ("Mode", "Story", "Diaphragm"),
        {**_PLAN_MOTIONS, **_XYZ},
        ("Mode", "Diaphragm"),
    ),
    Layout("pier_force_envelopes", "", ("Story", "Pier", STEP_TYPE), _SECTION_FORCES, ("Pier",)),
    Layout("spandrel_force_envelopes", "", ("Story", "Spandrel", STEP_TYPE), _SECTION_FORCES, ("Spandrel",)),
    Layout("section_cut_forces", "", ("Story", "Cut", *CASE_KEYS), _SECTION_FORCES, ("Cut",)),
    Layout(
        "shell_forces",
        "",
        ("Story", "Label", "Element", "Joint", *CASE_KEYS),
        {**_all(LINE_FORCE, "F11, F22, F12, V13, V23"), **_all(FORCE, "M11, M22, M12")},
        ("Element", "Joint"),
    ),
    Layout(
        "spectrum_summary",
        "",
        (CASE, "Direction"),
        {"Mass Ratio": SHARE, "Scale": RATIO, **_all(FORCE, "Unscaled Shear, Base Shear")},
        (CASE, "Direction"),
    ),
    Layout(
        "buckling_factors",
        "Buckling Factors",
        ("Mode",),
        {"Factor": RATIO},
        ("Mode", "Factor"),
        {"scalefactor": "Factor"},
    ),
    Layout(
        "spectrum_modes",
        "",
        (CASE, "Direction", "Mode"),
        {"Period": PERIOD, "Sa": RATIO, "Mass Ratio": SHARE},
        ("Direction", "Mode"),
    ),
    Layout("buckling_shapes", "", ("Mode", "Story", "Label"), _MOTIONS, ("Mode", "Label")),
    Layout("mass_summary", "", ("Source",), {"Mass": MASS, "Weight": FORCE}, ("Source",)),
    Layout("equilibrium", "", (CASE,), {"Imbalance": IMBALANCE}, (CASE,)),
)
BY_NAME = {layout.name: layout for layout in LAYOUTS}
BY_TITLE = {
    squeezed(title): layout for layout in LAYOUTS for title in (layout.name, *layout.titles.split(";")) if title
}

# Columns that only describe a row, so that leaving them out of the comparison needs no remark.
# A drift's Label, X, Y and Z are among them, because several joints often share the largest drift.
DESCRIPTIVE = frozenset(
    map(
        squeezed,
        (
            *("Case", "Case Type", "Unique Name", "Element", "Elem Station", "Location", "Point", "Type", "Tower"),
            *("Drift/", "Label", *_XYZ),
            *(f"{force} {governing}" for force in _SECTION_FORCES for governing in ("Case", "Station")),
        ),
    )
)
# Columns of tables that we do not compute, and that would otherwise pass for one of ours when they have no title.
FOREIGN = frozenset(map(squeezed, ("ModalMass", "Max Loc X", "Disp X", "Point Element", "Section Cut", "Link")))
HEADINGS = DESCRIPTIVE.union(
    _ALIASES,
    *(map(squeezed, (*layout.keys, *layout.figures, *layout.places, *layout.aliases)) for layout in LAYOUTS),
)
