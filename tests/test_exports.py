"""Reading exports. Every file is written here, in one of the layouts that ETABS or a spreadsheet produces."""

import zipfile

import numpy as np
import pytest
import xlsxwriter

from femsolver import InputError
from femsolver.readers.exports import export_files, grids, read_all, read_exports, read_name_list

KIP, INCH, G = 4448.2216152605, 0.0254, 9.80665


@pytest.fixture
def read(tmp_path):
    def read(content, name="export.txt", encoding="utf-8"):
        (tmp_path / name).write_bytes(content.encode(encoding))
        return read_exports(tmp_path / name)

    return read


def workbook(path, **sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for row, cells in enumerate(rows):
                sheet.write_row(row, 0, cells)
    return path


def si(column):
    return column.values * column.unit.scale


def test_a_workbook_is_read_by_title_with_each_columns_own_unit(tmp_path):
    path = workbook(
        tmp_path / "tables.xlsx",
        Sheet1=[
            ["TABLE:  Diaphragm Center Of Mass Displacements"],
            ["Story", "Diaphragm", "Output Case", "Case Type", "Step Type", "UX", "RZ", "Point", "X"],
            ["", "", "", "", "", "mm", "rad", "", "m"],
            [3, "D1", "W", "LinStatic", "", 12.5, 0.001, 77, 4.5, "", "my check", 99],
            [],
            [2, "D1", "W", "LinStatic", "", 7.25, 0.002, 78, 4.5],
        ],
        Masses=[
            ["TABLE:  Mass Summary by Diaphragm"],
            ["Story", "Diaphragm", "Mass X", "Mass Y", "Mass Moment of Inertia", "X Mass Center"],
            ["", "", "ton", "tonf-s²/m", "ton-m²", "ft"],
            ["Top", "D1", 2, 3, 5, 10],
        ],
        Drifts=[["TABLE:  Joint Drifts"], ["Story", "Label", "Output Case", "Drift  X"], [], ["Top", 1, "W", 0.1]],
        Empty=[["TABLE:  Story Stiffness"], ["Story", "Output Case", "Shear X"]],
    )
    (motion, mass), skipped, _ = read_exports(path)
    assert motion.layout.name == "diaphragm_center_of_mass_displacements"
    assert (list(motion.keys["Story"]), list(motion.lines)) == (["3", "2"], [4, 6])
    assert [*si(motion.figures["UX"]), *si(motion.figures["X"])] == pytest.approx([0.0125, 0.00725, 4.5, 4.5])
    assert [si(column)[0] for column in mass.figures.values()] == pytest.approx([2000, 3000 * G, 3.048, 5000])
    assert [(table.title, table.reason) for table in skipped] == [
        ("Joint Drifts", "femsolver does not compute it"),
        ("Story Stiffness", "it has no rows"),
    ]


@pytest.mark.parametrize(
    ("headings", "row", "table"),
    [
        ("Story Load Loc P VX VY T MX MY", "S2 W Top 1 2 3 4 5 6", "story_forces"),
        ("Story Pier Load Loc P V2 V3 T M2 M3", "S2 P1 W Top 1 2 3 4 5 6", "pier_forces"),
        ("Story Spandrel Load Loc P V2 V3 T M2 M3", "S2 S1 W Left 1 2 3 4 5 6", "spandrel_forces"),
        ("Story Column Load Loc P V2 V3 T M2 M3", "S2 C1 W 0 1 2 3 4 5 6", "member_forces"),
        ("Story Point Load UX UY UZ RX RY RZ", "S2 4 W 1 2 3 4 5 6", "joint_displacements"),
        ("Story Point Load FX FY FZ MX MY MZ", "BASE 4 W 1 2 3 4 5 6", "joint_reactions"),
        ("Story Diaphragm Load UX UY UZ RX RY RZ", "S2 D1 W 1 2 0 0 0 6", "diaphragm_center_of_mass_displacements"),
        ("Story Diaphragm Mode UX UY UZ RX RY RZ", "S2 D1 1 1 2 0 0 0 6", "diaphragm_mode_shapes"),
        ("OutputCase CaseType StepType FX FY FZ", "W LinStatic None 1 2 3", "base_reactions"),
        ("Story Diaphragm MassX MassY XCM YCM XCR", "S2 D1 1 1 2 3 None", "centers_of_mass_and_rigidity"),
        ("Case Mode Period Frequency CircFreq", "Modal 1 0.5 2 12.57", "modal_periods_and_frequencies"),
        ("Story OutputCase Direction Drift Drift/", "S2 W X 0.002 1/500", "story_drifts"),
        ("Story Point UX UY UZ RX RY RZ X Y Z", "S2 4 1 1 0 0 0 9 0 0 3", None),  # masses, not displacements
        ("Case Mode Period UX UY UZ RZ", "Modal 1 0.5 1 0 0 0", "modal_participating_mass_ratios"),
    ],
)
def test_a_table_without_a_title_is_known_by_its_columns(read, headings, row, table):
    contents = read(f"{headings}\r\n{row}\r\n".replace(" ", "\t"))
    assert [export.layout.name for export in contents.exports] == [table] * bool(table)
    assert len(contents.skipped) == (table is None)


def test_version_9_drifts_become_one_column(read):
    text = "Story\tItem\tLoad\tPoint\tX\tY\tZ\tDriftX\tDriftY\nS2\tMax Drift X\tW\t1\t0\t0\t3\t0.002\t\n"
    (export,) = read(text + "S2\tMax Drift Y\tW\t1\t0\t0\t3\t\t0.0005\n").exports
    assert dict(zip(export.keys["Direction"], export.figures["Drift"].values)) == {"X": 0.002, "Y": 0.0005}


@pytest.mark.parametrize(
    ("heading", "cells"),
    [("UX", "0.75 0.004"), ("UX", "75 0.4"), ("UX", "75% 0.4%"), ("UX (%)", "75% 0.4%"), ("UX [%]", "75.0 0.4")],
)
def test_per_cent_and_fractions_are_told_apart(read, heading, cells):
    first, second = cells.split()
    (export,) = read(f"Mode,Period,{heading}\n1,0.9,{first}\n2,0.3,{second}\n").exports
    assert si(export.figures["UX"]) == pytest.approx([0.75, 0.004])


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Output Case,FX [kip],MY [kip-in]\nWé,-1250.5,0.25", "utf-8-sig"),
        ("Output Case\tFX\tMY\r\n\tkip\tkip-in\r\nWé\t-1,250.5\t0.25\r\n", "utf-16"),
        ("Output Case,FX [kip],MY [kip-in]\n,-,-\nWé,-1250.5,0.25", "utf-8"),
        ("sep=;\nOutput Case;FX (kip);MY (kip·in)\nWé;-1.250,5;0,25\n;;\n", "cp1252"),
        ('My tower\n\nTABLE:  "Base Reactions"\nLoad Case/Combo,FX kip,MY kip-in\n"Wé",(1250.5),2.5E-01', "utf-8"),
    ],
)
def test_text_is_read_as_spreadsheets_save_it(read, text, encoding):
    (export,) = read(text, encoding=encoding).exports
    assert list(export.keys["Output Case"]) == ["Wé"]
    assert [si(column)[0] for column in export.figures.values()] == pytest.approx([-1250.5 * KIP, 0.25 * KIP * INCH])


def test_a_table_pasted_twice_keeps_each_parts_units(read):
    exports = read("Load\tFX\n\tkN\nW\t1\nLoad\tFX\n\tkip\nE\t2\nLoad\tFX\nS\t3\n").exports
    assert [si(export.figures["FX"])[0] for export in exports] == pytest.approx([1000, 2 * KIP, 3 * KIP])


def test_tables_pasted_below_each_other_stay_apart(read):
    text = "TABLE:  Base Reactions\nOutput Case\tFX\nW\t1\n\nTABLE:  Story Data\nName\tHeight\tElevation\nS2\t3\t3\n"
    exports, skipped, _ = read(text + "\nTABLE:  Story Forces\nStory\tOutput Case\tVX\nS2\tW\t2\nS1\tW\t3\n")
    assert [(export.title, list(export.lines)) for export in exports] == [
        ("Base Reactions", [3]),
        ("Story Forces", [11, 12]),
    ]
    assert [table.title for table in skipped] == ["Story Data"]


@pytest.mark.parametrize(
    ("column", "cells", "rounding"),
    [
        ("UX", "1.125 0.5 0", [5e-4] * 3),  # ETABS drops trailing zeros
        ("UX", "0.12 0.05", [5e-3] * 2),
        ("UX", "1.23E-02 4.56E-04", [5e-5, 5e-7]),
        ("UX", "0.002 1.234E-05", [5e-4, 5e-9]),  # ETABS's form for what would round to zero
        ("FX", "10 20", [0.1] * 2),  # may be exact
    ],
)
def test_rounding_is_taken_from_the_digits(read, column, cells, rounding):
    (export,) = read(f"Label,Output Case,{column}\n" + "".join(f"1,W,{cell}\n" for cell in cells.split())).exports
    np.testing.assert_allclose(export.figures[column].rounding, rounding)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "export.txt: the file is empty"),
        ("some notes\nabout nothing", "no table was found"),
        ("Output Case,FX\nW,1\nE,12x", "export.txt:3: column 'FX': '12x' is not a number"),
        ("Output Case,FX\nW,#REF!", "export.txt:2: .*not a number"),
        ("Output Case,FX\nW,1e999", "not a number"),
        ("Output Case,FX\nW,inf", "not a number"),
        ("Output Case\tFX\nW\t1,250", "export.txt:2: .*thousands or decimals"),
        ("Output Case\tFX\nW\t1.25\nE\t1,25", "export.txt:3: .*decimal point"),
        ("Output Case,FX [mm]\nW,1", "export.txt:1: column 'FX' is in 'mm', a length"),
        ("Output Case\tFX\n\tfurlong\nW\t1", "unknown unit 'furlong'"),
        ("Output Case,FX,FY\nW,1,5,2", "export.txt:2: the row has 4 cells"),
        ("Output Case,FX,FY\nW,1,2\nE,1", "export.txt:3: .*cut off"),
        ('Output Case,FX\n"W,1\nE,2\n', "quotation mark"),
        ("Output Case,FX [kN]\n,kip\nW,1", "export.txt:2: .*'kN' in its heading, but 'kip'"),
        ("Output Case,FX,FX\nW,1,2", "two columns 'FX'"),
        ("Output Case,FX\nW,5%", "percentages"),
        ("Mode,Period,UX\n1,1.5,5%\n2,1.2,7", "only some"),
        ("TABLE:  Story Drifts\nStory,Output Case,Deriva\nS2,W,1", "none of the columns"),
        ("PK\x03\x04 cut off", "cannot be read as a workbook"),
        ("ab\0cd", "neither a workbook nor text"),
    ],
)
def test_bad_input_is_refused_with_its_place_and_cause(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_a_mistake_in_a_workbook_names_the_sheet_and_row(tmp_path):
    path = workbook(tmp_path / "a.xlsx", Base=[[], [], ["Output Case", "FX"], ["W", 1], ["E", "one"]])
    with pytest.raises(InputError, match=r"a\.xlsx: sheet 'Base', row 5: column 'FX'"):
        read_exports(path)


def repacked(path, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old in parts["xl/worksheets/sheet1.xml"]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content.replace(old, new) if "sheet1" in name else content)
    return path


def test_an_error_cell_in_a_workbook_is_not_taken_for_a_blank(tmp_path):
    path = workbook(tmp_path / "a.xlsx", Base=[["Output Case", "FX", "FY"], ["W", 1, 77]])
    with pytest.raises(InputError, match="row 2: column 'FY': '#REF!' is not a number"):
        read_exports(repacked(path, b'"><v>77</v>', b'" t="e"><v>#REF!</v>'))


def test_workbooks_have_limits(tmp_path, monkeypatch):
    far = tmp_path / "far.xlsx"
    with xlsxwriter.Workbook(far) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Output Case", "FX"])
        sheet.write(1_000_000, 16_000, 1)
    with pytest.raises(InputError, match=r"limit of .* cells"):
        read_exports(far)
    monkeypatch.setattr(grids, "_LARGEST_UNPACKED", 10**6)
    padded = repacked(workbook(tmp_path / "a.xlsx", Base=[[1]]), b"<sheetData>", b"<sheetData>" + b" " * 10**6)
    with pytest.raises(InputError, match="unpacks to more than the limit of 1 MB"):
        read_exports(padded)


def test_a_folder_gives_each_export_once_and_all_mistakes(tmp_path):
    for name in ("a.csv", "b.txt", "~$a.xlsx", "plot.png"):
        (tmp_path / name).write_text("Output Case,FX\nW,x")
    assert [file.name for file in export_files([tmp_path, tmp_path / "a.csv"])] == ["a.csv", "b.txt"]
    with pytest.raises(InputError, match=r"(?s)a\.csv:2.*b\.txt:2.*c\.csv: there is no such file"):
        read_all([tmp_path, tmp_path / "c.csv"])


def test_a_list_of_names(tmp_path):
    path = tmp_path / "names.txt"
    path.write_text('# stories\nStory 1 = L2\n7 = 120,36\nC1\tA-1\n\nC2,"0,0"\n')
    assert read_name_list(path)[0] == [("Story 1", "L2"), ("7", "120,36"), ("C1", "A-1"), ("C2", "0,0")]
    path.write_text("Story1 = L2\nStory2\n")
    with pytest.raises(InputError, match=r"names\.txt:2"):
        read_name_list(path)
