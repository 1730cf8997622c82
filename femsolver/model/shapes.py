"""Section properties from dimensions. Depth lies along local axis 2 and width along axis 3; corners are square."""

from math import pi

from femsolver.model.properties import Profile


def rectangle(depth: float, width: float) -> Profile:
    """J is Roark's a b^3 [1/3 - 0.21 (b/a)(1 - b^4 / 12 a^4)] for sides a >= b."""
    long, short = max(depth, width), min(depth, width)
    torsion = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
    area = depth * width
    return Profile(area, area * depth**2 / 12, area * width**2 / 12, torsion, area * 5 / 6, area * 5 / 6, depth, width)


def circle(diameter: float) -> Profile:
    area, inertia = pi * diameter**2 / 4, pi * diameter**4 / 64
    return Profile(area, inertia, inertia, 2 * inertia, 0.9 * area, 0.9 * area, diameter, diameter)


def pipe(diameter: float, thickness: float) -> Profile:
    outside, inside = circle(diameter), circle(diameter - 2 * thickness)
    area, inertia = outside.A - inside.A, outside.I33 - inside.I33
    return Profile(area, inertia, inertia, 2 * inertia, area / 2, area / 2, diameter, diameter)


def i_shape(depth: float, width: float, tf: float, tw: float) -> Profile:
    """J sums b t^3 (1 - 0.63 t/b) / 3 over the flanges and the web between them."""
    web = depth - 2 * tf
    return Profile(
        A=2 * width * tf + web * tw,
        I33=(width * depth**3 - (width - tw) * web**3) / 12,
        I22=(2 * tf * width**3 + web * tw**3) / 12,
        J=2 * _strip_torsion(width, tf) + _strip_torsion(web, tw),
        As2=depth * tw,
        As3=5 / 3 * width * tf,
        depth=depth,
        width=width,
    )


def tube(depth: float, width: float, tf: float, tw: float) -> Profile:
    """J is Bredt's 4 A^2 / sum(s/t) on the wall's centre line."""
    inner_depth, inner_width = depth - 2 * tf, width - 2 * tw
    return Profile(
        A=depth * width - inner_depth * inner_width,
        I33=(width * depth**3 - inner_width * inner_depth**3) / 12,
        I22=(depth * width**3 - inner_depth * inner_width**3) / 12,
        J=2 * ((depth - tf) * (width - tw)) ** 2 / ((depth - tf) / tw + (width - tw) / tf),
        As2=2 * depth * tw,
        As3=2 * width * tf,
        depth=depth,
        width=width,
    )


def channel(depth: float, width: float, tf: float, tw: float) -> Profile:
    """The flanges point along +3."""
    web = depth - 2 * tf
    flanges = [(tf, width, side * (depth - tf) / 2, 0.0) for side in (1, -1)]
    return _of_plates([*flanges, (web, tw, 0.0, (tw - width) / 2)], depth * tw, 5 / 3 * width * tf, depth, width)


def tee(depth: float, width: float, tf: float, tw: float) -> Profile:
    """The flange is on the +2 side."""
    plates = [(tf, width, (depth - tf) / 2, 0.0), (depth - tf, tw, -tf / 2, 0.0)]
    return _of_plates(plates, depth * tw, 5 / 6 * width * tf, depth, width)


def angle(depth: float, width: float, tf: float, tw: float) -> Profile:
    """The legs point along +2 and +3. It bends about its geometric axes, as if held from moving sideways."""
    plates = [(tf, width, (tf - depth) / 2, 0.0), (depth - tf, tw, tf / 2, (tw - width) / 2)]
    return _of_plates(plates, depth * tw, width * tf, depth, width)


def double_angle(depth: float, width: float, tf: float, tw: float, gap: float) -> Profile:
    """Two angles of this size, back to back, with their outstanding legs on the +2 side."""
    plates = [(tf, width, (depth - tf) / 2, side * (gap + width) / 2) for side in (1, -1)]
    plates += [(depth - tf, tw, -tf / 2, side * (gap + tw) / 2) for side in (1, -1)]
    return _of_plates(plates, 2 * depth * tw, 2 * width * tf, depth, 2 * width + gap)


def filled(steel: Profile, core: Profile, by_e: float, by_g: float) -> Profile:
    """The uncracked section transformed to the steel, given the ratios of the core's E and G to the steel's."""
    return steel._replace(
        **{name: getattr(steel, name) + by_e * getattr(core, name) for name in ("A", "I33", "I22")},
        **{name: getattr(steel, name) + by_g * getattr(core, name) for name in ("J", "As2", "As3")},
    )


def _of_plates(plates: list[tuple[float, float, float, float]], *shear_areas_and_size: float) -> Profile:
    """Each plate is its depth and width, and its centre along axes 2 and 3 from the section's middle."""
    area = sum(d * w for d, w, _, _ in plates)
    up, across = (sum(plate[0] * plate[1] * plate[k] for plate in plates) / area for k in (2, 3))
    strong = sum(d * w * (d * d / 12 + (y - up) ** 2) for d, w, y, _ in plates)
    weak = sum(d * w * (w * w / 12 + (z - across) ** 2) for d, w, _, z in plates)
    along_2, along_3, depth, width = shear_areas_and_size
    torsion = sum(_strip_torsion(d, w) for d, w, _, _ in plates)
    return Profile(area, strong, weak, torsion, along_2, along_3, depth, width, (up, across))


def _strip_torsion(side: float, other: float) -> float:
    long, short = max(side, other), min(side, other)
    return long * short**3 * (1 - 0.63 * short / long) / 3
