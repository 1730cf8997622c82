"""Write the models that are too long to type: `python -m validation.models.generate`."""

import math
from collections.abc import Iterable, Iterator
from pathlib import Path

FOLDER = Path(__file__).with_name("generated")


def tension_only_straps() -> Iterator[str]:
    text = (Path(__file__).parents[2] / "models" / "point-pleasant.yaml").read_text(encoding="utf-8")
    yield "# Written by validation/models/generate.py: models/point-pleasant.yaml with tension-only straps."
    yield from (
        text[text.index("format:") :].replace("section: strap", "section: strap, tension_only: true").splitlines()
    )


def scordelis_lo_roof(strips: int = 16) -> Iterator[str]:
    yield from _heading("Scordelis-Lo roof, one quarter", "lb, ft", "{E: 4.32e8, nu: 0}")
    yield "sections: {shell: {material: material, thickness: 0.25}}"
    yield "loads: {WEIGHT: {shell_loads: [{shells: all, pressure: 90}]}}"
    yield from _barrel(radius=25, half_length=25, degrees=40, strips=strips)


def pinched_cylinder(strips: int = 32) -> Iterator[str]:
    yield from _heading("Pinched cylinder, one eighth", "lb, in", "{E: 3e6, nu: 0.3}")
    yield "sections: {shell: {material: material, thickness: 3}}"
    yield "loads: {PINCH: {joint_loads: [{joint: mid0, FZ: -0.25}]}}"
    yield from _barrel(radius=300, half_length=300, degrees=90, strips=strips)
    yield f"  - {{joints: [mid{strips}, end{strips}], support: [UZ, RX, RY]}}"


def twisted_beam(bays: int = 12) -> Iterator[str]:
    yield from _heading("Twisted beam", "lb, in", "{E: 29e6, nu: 0.22}")
    yield "sections: {shell: {material: material, thickness: 0.32}}"
    yield "supports: {a0: fixed, b0: fixed}"
    yield "loads:"
    for name, force in (("WIDTH", "FZ"), ("THICKNESS", "FY")):
        yield f"  {name}:"
        yield f"    joint_loads: [{{joints: [a{bays}, b{bays}], {force}: 0.25}}, {{joint: tip, {force}: 0.5}}]"
    yield "joints:\n  tip: [12, 0, 0]"
    for k in range(bays + 1):
        angle = math.pi / 2 * k / bays
        for name, offset in (("a", -0.55), ("b", 0.55)):
            yield f"  {name}{k}: {_point(12 * k / bays, offset * math.cos(angle), offset * math.sin(angle))}"
    yield from _strips("a", "b", bays, across=2)


def models() -> dict[Path, str]:
    makers = {
        "point-pleasant-tension-only": tension_only_straps,
        "scordelis-lo-roof": scordelis_lo_roof,
        "pinched-cylinder": pinched_cylinder,
        "twisted-beam": twisted_beam,
    }
    return {FOLDER / f"{name}.yaml": "\n".join(make()) + "\n" for name, make in makers.items()}


def _heading(title: str, units: str, material: str) -> Iterator[str]:
    yield "# Written by validation/models/generate.py."
    yield f"format: 1\ntitle: {title}\nunits: {units}\nmaterials: {{material: {material}}}"


def _barrel(radius: float, half_length: float, degrees: float, strips: int) -> Iterator[str]:
    """Flat strips from midspan to an end diaphragm, numbered from the crown. Midspan and crown are mirror planes."""
    yield "joints:"
    for k in range(strips + 1):
        angle = math.radians(degrees) * k / strips
        for name, x in (("mid", 0), ("end", half_length)):
            yield f"  {name}{k}: {_point(x, radius * math.sin(angle), radius * math.cos(angle))}"
    yield from _strips("mid", "end", strips, across=strips)
    yield "supports:"
    for name, held in (("mid", "UX, RY, RZ"), ("end", "UY, UZ, RX")):
        yield f"  - {{joints: {_list(f'{name}{k}' for k in range(strips + 1))}, support: [{held}]}}"
    yield "  - {joints: [mid0, end0], support: [UY, RX, RZ]}"


def _strips(first: str, second: str, count: int, across: int) -> Iterator[str]:
    yield "shells:"
    for k in range(count):
        corners = _list((f"{first}{k}", f"{second}{k}", f"{second}{k + 1}", f"{first}{k + 1}"))
        yield f"  - {{joints: {corners}, section: shell, mesh: [{across}, 1], edge_supports: true}}"


def _point(*coordinates: float) -> str:
    return _list(f"{round(value, 6) + 0.0:.10g}" for value in coordinates)


def _list(items: Iterable[str]) -> str:
    return f"[{', '.join(items)}]"


if __name__ == "__main__":
    for path, text in models().items():
        path.write_text(text, encoding="utf-8", newline="\n")
