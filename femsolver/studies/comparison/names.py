"""From the names in an export to the model's."""

import unicodedata
from collections.abc import Iterable

from femsolver.errors import InputError
from femsolver.readers.exports.layouts import CASE, squeezed
from femsolver.units import plain

_NAMED = ("Story", "Label", "Diaphragm", "Pier", "Spandrel", "System", CASE)
_PREFIXES = {squeezed(column): column for column in (*_NAMED, "Mode", "Direction", "Location")} | {"case": CASE}


def folded(name: str) -> str:
    return unicodedata.normalize("NFKC", plain(name)).casefold()


class Names:
    """The user's mapping. `Story:1` applies to one column; a bare name to every column that holds names."""

    def __init__(self, pairs: Iterable[tuple[str, str]] = ()) -> None:
        self._ours: dict[tuple[str, str], str] = {}
        self._unused: dict[tuple[str, str], str] = {}
        for theirs, ours in pairs:
            if not all(isinstance(name, str | int) and str(name).strip() for name in (theirs, ours)):
                raise InputError(f"names: {theirs!r} and {ours!r} must both be names.")
            prefix, _, rest = str(theirs).partition(":")
            column = _PREFIXES.get(squeezed(prefix), "") if rest else ""
            key = column, folded(rest if column else str(theirs))
            if self._ours.setdefault(key, plain(str(ours))) != plain(str(ours)):
                raise InputError(f"names: '{theirs}' is mapped to both '{self._ours[key]}' and '{ours}'.")
            self._unused[key] = str(theirs)

    def mapped(self, column: str, name: str) -> str | None:
        for key in ((column, folded(name)), ("" if column in _NAMED else column, folded(name))):
            if key in self._ours:
                self._unused.pop(key, None)
                return self._ours[key]
        return None

    @property
    def unused(self) -> list[str]:
        return list(self._unused.values())


class Spellings:
    """The model's names in one column. Letter case counts only where it alone tells two of them apart."""

    def __init__(self, names: Iterable[str]) -> None:
        self.names = dict.fromkeys(names)
        self._by_folded: dict[str, str | None] = {}
        for name in self.names:
            self._by_folded[folded(name)] = None if folded(name) in self._by_folded else name

    def find(self, name: str) -> str | None:
        return name if name in self.names else self._by_folded.get(folded(name))
