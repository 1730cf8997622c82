"""Real ETABS exports, which are not part of the repository. The tests skip where they are absent."""

from pathlib import Path

import numpy as np
import pytest

import femsolver
from femsolver.readers.exports import read_exports

ETABS = Path(__file__).parents[2] / "shared" / "etabs"
WORKBOOK = ETABS / "pairs" / "p11_au_steel_3st_tables" / "all_tables.xlsx"
pytestmark = pytest.mark.skipif(not ETABS.is_dir(), reason="the real ETABS files are not beside the repository")


def sheets(path):
    """Each titled sheet's rows as dicts, read without the reader under test."""
    from python_calamine import CalamineWorkbook

    workbook = CalamineWorkbook.from_path(path)
    grids = (workbook.get_sheet_by_name(name).to_python() for name in workbook.sheet_names)
    return {
        grid[0][0][6:].strip(): [dict(zip(grid[1], row)) for row in grid[3:] if row[0] != ""]
        for grid in grids
        if grid and str(grid[0][0]).startswith("TABLE:")
    }


@pytest.mark.parametrize("path", [*sorted((ETABS / "tables").glob("*")), WORKBOOK], ids=lambda path: path.name)
def test_every_row_of_every_export_is_read(path):
    contents = read_exports(path)
    assert contents.exports or contents.skipped
    if path.suffix == ".csv":
        assert [len(export.lines) for export in contents.exports] == [len(path.read_text().splitlines()) - 1]
        return
    titled = {" ".join(title.split()): rows for title, rows in sheets(path).items()}
    assert set(titled) <= {table.title for table in (*contents.exports, *contents.skipped)}
    for export in (export for export in contents.exports if export.title in titled):
        rows = titled[export.title]
        assert len(export.lines) == len(rows)
        for name in set(export.figures).intersection(rows[0]):
            cells = [np.nan if row[name] == "" else float(row[name]) for row in rows]
            np.testing.assert_array_equal(export.figures[name].values, cells)


def rebuilt(tables):
    """The workbook's building with its live load, from its own input tables. The deck spans in Y."""
    points = {row["UniqueName"]: row for row in tables["Point Object Connectivity"]}
    ends = {
        row["Unique Name"]: [[points[row[end]][axis] for axis in "XYZ"] for end in ("UniquePtI", "UniquePtJ")]
        for row in (*tables["Beam Object Connectivity"], *tables["Column Object Connectivity"])
    }
    offsets = {row["UniqueName"]: row for row in tables["Frame Assignments - End Length Offsets"]}
    frames = [
        {
            **dict(zip(("from", "to"), ends[row["UniqueName"]])),
            "name": row["Label"],
            "section": row["Analysis Section"],
            "ends": "pinned" if row["Releases"] else "fixed",
            "end_offsets": [f"{offsets[row['UniqueName']][end]} mm" for end in ("Offset I", "Offset J")],
        }
        for row in tables["Frame Assignments - Summary"]
    ]
    edges = np.unique([round(start[1], 9) for start, _ in ends.values()])
    overhang = -min(point["Y"] for point in points.values())
    strips = np.diff([edges[0] - overhang, *(edges[1:] + edges[:-1]) / 2, edges[-1] + overhang])
    pressure = tables["Area Load Assignments - Uniform"][0]["Load"]
    widths = {
        frame["name"]: strips[np.abs(edges - y).argmin()] if y == frame["to"][1] else overhang
        for frame in frames
        for _, y, z in [frame["from"]]
        if z == frame["to"][2]
    }
    # The strips beyond the ends of the X beams bear on the Y beams, but for the corners.
    corners = [[x, y] for x, y, z in (start for start, _ in ends.values()) if z == 0]
    steel = next(row for row in tables["Material Properties - Basic Mechanical Properties"] if row["U12"] == 0.3)
    properties = {"A": "Area", "As2": "As2", "As3": "As3", "J": "J", "I22": "I22", "I33": "I33"}
    return {
        "units": "kN, m",
        "materials": {"steel": {"E": f"{steel['E1']} MPa", "nu": steel["U12"]}},
        "sections": {
            row["Name"]: {"material": "steel"}
            | {ours: f"{row[theirs]} cm{2 if ours[0] == 'A' else 4}" for ours, theirs in properties.items()}
            for row in tables["Frame Section Property Definitions - Summary"]
        },
        "stories": [{"name": row["Name"], "height": row["Height"]} for row in tables["Story Definitions"][::-1]],
        "base": "pinned",
        "frames": frames,
        "floors": [
            {
                "stories": row["Story"],
                "mass": f"{row['UX']} kg",
                "center": [row["X"], row["Y"]],
                "radius_of_gyration": (1000 * row["RZ"] / row["UX"]) ** 0.5,
            }
            for row in tables["Assembled Joint Masses"]
            if row["Story"] != "Base"
        ],
        "masses": [
            {"joint": [row["X"], row["Y"], row["Z"]], "mass": f"{row['UX']} kg"}
            for row in tables["Assembled Joint Masses"]
            if row["Story"] == "Base"
        ],
        "loads": {
            "LIVE": {
                "member_loads": [{"members": [name], "uniform": pressure * width} for name, width in widths.items()],
                "joint_loads": [{"at": corners, "FZ": -pressure * overhang**2}],
            }
        },
        "modes": 9,
    }


def test_a_building_rebuilt_from_its_workbook_agrees_with_etabs():
    tables = sheets(WORKBOOK)
    description = rebuilt(tables)
    names = {
        f"Label:{row['Label']:g}": f"{round(row['X'], 6):.8g},{round(row['Y'], 6):.8g}" for row in tables["Point Bays"]
    }
    comparison = femsolver.compare(femsolver.solve(femsolver.build(description)), WORKBOOK, tolerance=1e-3, names=names)
    summary = comparison.table("summary")
    assert comparison.passed
    assert len(summary) + len(comparison.table("skipped")) == 118
    assert summary["Matched"].all() and summary["Figures"].sum() > 5000

    description["materials"]["steel"]["E"] = "200 GPa"
    softer = femsolver.compare(femsolver.solve(femsolver.build(description)), WORKBOOK, names=names)
    assert softer.table("summary").where(table="Joint Displacements")["Beyond"][0] > 0
    assert softer.table("summary").where(table="Element Forces - Beams")["Beyond"][0] == 0
