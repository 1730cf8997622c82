"""Reading model files: what is typed is what is meant, and a mistake is named with its line."""

import json

import pytest
import yaml
from builders import MODELS, frame, one, solved
from pytest import approx

import femsolver
from femsolver import InputError
from femsolver.units import INCH

OFFICE = (MODELS / "braced-office.yaml").read_text()
T1 = 0.5587684  # OpenSeesPy 3.7.1


@pytest.fixture
def load(tmp_path):
    def from_text(content, encoding="utf-8", name="office.yaml"):
        (tmp_path / name).write_bytes(content.encode(encoding))
        return femsolver.load(tmp_path / name)

    return from_text


def line_of(text):
    return OFFICE[: OFFICE.index(text)].count("\n") + 1


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("A: 9.74", "A: 9.74 in", "sections.brace.A: '9.74 in' is a length, but an area is needed"),
        ("A: 9.74", "A: -9.74", "sections.brace.A: must be"),
        ("A: 9.74", "A: 9.74, A: 3", "twice"),
        ("A: 9.74", "shape: W14X91", "Did you mean 'W14X9"),
        ("modes: 6", "mode: 6", "Did you mean 'modes'?"),
        ("pattern: x", "pattern: cross", "chevron"),
        ("section: brace, system: BF-3", "section: brase", "Did you mean 'brace'?"),
        ("[A-2, D-2]", "[A-2, E-2]", "'E-2' is neither a grid crossing"),
        ("[A-2, D-2]", "[A-2, A-1]", "column A-1 (story L2) is already defined"),
        ("stories: L2..L4, outline", "stories: L2..L5, outline", "L5"),
        ("weight: 90 psf", "weight: 90", "could be per area or the total"),
        ("[A-1, D-1, D-3, A-3]", "[A-1, D-3, D-1, A-3]", "crosses itself"),
        ("{WX: 0.3, EY: 1.0}", "{WX: 0.3, EZ: 1.0}", "EZ"),
        ("format: 1", "format: 2", "Upgrade femsolver"),
        ("units: kip, in", "units: kip", "one force and one length"),
        ("nu: 0.3}", "nu: 3}", "Poisson's ratio"),
    ],
)
def test_mistake_is_named_with_its_file_and_line(load, right, wrong, cause):
    with pytest.raises(InputError) as caught:
        load(OFFICE.replace(right, wrong))
    assert f"office.yaml:{line_of(right)}: " in str(caught.value)
    assert cause in str(caught.value)


def test_independent_mistakes_are_reported_together(load):
    with pytest.raises(InputError) as caught:
        load(OFFICE.replace("pattern: x", "pattern: cross").replace("angle: 90", "angel: 90"))
    assert len(str(caught.value).splitlines()) == 2


@pytest.mark.parametrize(
    "content", ["", "just words", "- a list", OFFICE[:500], "a: !!python/object/apply:os.getcwd []"]
)
def test_what_is_no_model_is_refused(load, content):
    with pytest.raises(InputError, match=r"office\.yaml"):
        load(content)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_file_as_windows_saves_it(load, encoding):
    model = load(OFFICE.replace("87'-6\"", "87’-6”").replace("office", "café").replace("\n", "\r\n"), encoding)
    assert model.title == "Four-story braced café"
    assert femsolver.solve(model).periods[0] == approx(T1)


def test_json_and_python_describe_the_same_model(load):
    description = yaml.safe_load(OFFICE)
    for model in (load(json.dumps(description, indent="\t"), name="office.json"), femsolver.build(description)):
        assert femsolver.solve(model).periods[0] == approx(T1)


def test_names_stay_as_typed(load):
    text = OFFICE.replace("Roof", "NO").replace("L2", "01").replace("L3", "1e3")
    stories = femsolver.solve(load(text)).table("centers_of_mass_and_rigidity")["Story"]
    assert stories.tolist() == ["NO", "L4", "1e3", "01"]


@pytest.mark.parametrize(
    ("section", "expected"),
    [
        # AISC Steel Construction Manual, 16th edition.
        ({"shape": "w14x90"}, {"A": 26.5, "I33": 999, "I22": 362, "J": 4.06, "As2": 14 * 0.44}),
        ({"shape": "HSS7x7x1/2"}, {"A": 11.6, "I33": 80.5, "I22": 80.5, "J": 133}),
        ({"shape": "hss3-1/2x3-1/2x3/8"}, {"A": 4.09, "I33": 6.49}),
        ({"shape": "Pipe4STD"}, {"A": 2.96, "I33": 6.82}),
        # J is that of SAP2000's verification model 1-010 C.
        ({"shape": "rectangle", "depth": 18, "width": 12}, {"I33": 5832, "I22": 2592, "As2": 180, "J": 6085.12}),
        ({"shape": "circle", "diameter": 2}, {"A": 3.141593, "I33": 0.785398, "J": 1.570796}),
        ({"shape": "pipe", "diameter": 4, "thickness": 1}, {"A": 3 * 3.141593, "I33": 15 * 0.785398}),
        ({"shape": "I", "depth": 12, "width": 6, "tf": 1, "tw": 0.5}, {"A": 17, "I33": 1217 / 3, "As2": 6}),
        ({"shape": "tube", "depth": 6, "width": 6, "thickness": 1}, {"A": 20, "I33": 260 / 3, "J": 125}),
    ],
)
def test_section_properties(section, expected):
    description = frame({"A": [0, 0, 0], "B": [9, 0, 0]}, {"AB": {}}, units="kip, in")
    description["sections"] = {"beam": {"material": "steel", **section}}
    profile = femsolver.build(description).members[0].section.profile
    found = {name: getattr(profile, name) / INCH ** (2 if name[0] == "A" else 4) for name in expected}
    assert found == approx(expected, rel=1e-6)


def test_labels_follow_the_grid():
    description = yaml.safe_load(OFFICE)
    description["columns"].append({"at": [120, 36], "section": "column", "stories": "L2", "releases": {}})
    results = solved(description)
    labels = set(results.table("member_forces").where(story="L2")["Label"])
    assert {"A-1", "120,36", "A-1:B-1", "B-3:C-3/1", "B-3:C-3/2", "D-2:D-3/1"} <= labels
    assert one(results, "joint_reactions", "Story", label="120,36", output_case="WX") == "Base"
