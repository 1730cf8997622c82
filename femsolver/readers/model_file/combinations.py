"""What factors load cases: `combinations`, `p_delta`, `buckling` and `mass_source`."""

from collections.abc import Sequence

from femsolver.model.loads import Buckling, Combination, MassSource, PDelta
from femsolver.readers.model_file.scope import Scope
from femsolver.readers.node import DEEPEST, Node

_TYPES = ("linear", "envelope", "absolute", "srss")


def read_combinations(node: Node, cases: Sequence[str], scope: Scope) -> list[Combination]:
    def read(name: str, entry: Node) -> Combination:
        if name in cases:
            raise entry.error("a load case already has this name.")
        long = entry.is_map and "cases" in entry and "cases" not in known
        kind = entry.only("type", "cases").get("type", "linear").choice(_TYPES) if long else "linear"
        terms = _terms(entry["cases"] if long else entry, "load case or combination", known)
        return Combination(name, kind, tuple(terms.items()), entry.source)

    known = dict.fromkeys([*cases, *node.entries()])
    found = scope.mistakes.each_entry(node, read)
    depths: dict[str, int] = {}

    def depth(name: str, within: tuple[str, ...]) -> int:
        if name in found and name not in depths:
            if name in within or len(within) > DEEPEST:
                raise node[name].error(f"contains itself, or is nested too deep: {' > '.join((*within, name))}.")
            depths[name] = 1 + max(depth(term, (*within, name)) for term, _ in found[name].terms)
        return depths.get(name, 0)

    with scope.mistakes.noted():
        for name in found:
            if depth(name, ()) > DEEPEST:
                raise node[name].error(f"is nested deeper than the limit of {DEEPEST}.")
    return list(found.values())


def read_p_delta(node: Node, cases: Sequence[str]) -> PDelta:
    if node.is_word("mass"):
        return PDelta("mass", (0.0,) * len(cases), node.source)
    if not any(key in node and key not in cases for key in ("method", "cases")):
        return PDelta("loads", _factors(node, cases), node.source)
    if node.only("method", "cases").get("method", "loads").choice(("loads", "mass")) == "loads":
        return PDelta("loads", _factors(node["cases"], cases), node.source)
    if node.get("cases").value:
        raise node["cases"].error("the mass method takes the building's mass. To add loads to that, use mass_source.")
    return PDelta("mass", (0.0,) * len(cases), node.source)


def read_buckling(node: Node, cases: Sequence[str]) -> Buckling:
    if "cases" not in node or "cases" in cases:
        return Buckling(_factors(node, cases), 3, node.source)
    modes = node.only("cases", "modes").get("modes", 3).integer(1, 100)
    return Buckling(_factors(node["cases"], cases), modes, node.source)


def read_mass_source(node: Node, cases: Sequence[str], scope: Scope) -> MassSource:
    node.only("own", "added", "cases", "vertical", "lumped", "at_corners")
    has_stories = bool(scope.layout.stories)
    lumped = node.get("lumped", has_stories).flag()
    if lumped and not has_stories:
        raise node["lumped"].error("the model has no stories to lump mass at.")
    factors = _factors(node["cases"], cases) if "cases" in node else (0.0,) * len(cases)
    own, added = (node.get(key, True).flag() for key in ("own", "added"))
    vertical = node.get("vertical", not has_stories).flag()
    at_corners = node.get("at_corners", scope.root.get("edge_constraints", False).flag()).flag()
    return MassSource(own, added, factors, vertical, lumped, at_corners, node.source)


def _factors(node: Node, cases: Sequence[str]) -> tuple[float, ...]:
    terms = _terms(node, "static load case", dict.fromkeys(cases))
    return tuple(terms.get(case, 0.0) for case in cases)


def _terms(node: Node, what: str, known: dict[str, None]) -> dict[str, float]:
    """Names with their factors; in a list, each has the factor 1."""
    if node.is_list:
        entries = {item.text(): Node(1, item.source) for item in node.items()}
        if len(entries) < len(node.items()):
            raise node.error("names one case twice.")
    else:
        entries = node.entries()
    if not entries:
        raise node.error("combines nothing. Write it like {DEAD: 1.2, LIVE: 1.6}.")
    for name, factor in entries.items():
        Node(name, factor.source).named(what, known)
    return {name: factor.quantity() for name, factor in entries.items()}
