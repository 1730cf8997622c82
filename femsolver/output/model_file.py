"""A model's description as a YAML model file, with one object on each line."""

import json
import re
import textwrap
from collections.abc import Iterable, Iterator

from femsolver.model.building import Model
from femsolver.readers.node import Node

_WIDTH = 120
_PLAIN = re.compile(r"(?:\w|-[\d.])[\w.@%/+-]*(?: [\w.@%/+-]+)*", re.ASCII)
_RESERVED = ("null", "true", "false", "yes", "no", "on", "off")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\xa0\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")


def model_file(model: Model, comments: Iterable[str]) -> Iterator[str]:
    """The file's lines."""
    for comment in comments:
        for line in textwrap.wrap(
            _UNPRINTABLE.sub(" ", comment), _WIDTH, initial_indent="# ", subsequent_indent="#   "
        ):
            yield f"{line}\n"
    for key, value in model.document.entries().items():
        lines = list(_entry(key, value, ""))
        yield from (f"{line}\n" for line in ([""] if len(lines) > 1 else []) + lines)


def _entry(key: str, node: Node, indent: str) -> Iterator[str]:
    head = f"{indent}{_scalar(key)}:"
    parts = list(node.entries().values()) if node.is_map else node.items() if node.is_list else []
    is_table = (
        not indent and any(part.is_map or part.is_list for part in parts) and key not in ("mass_source", "p_delta")
    )
    line = "" if is_table else f"{head} {_flow(node)}"
    if not is_table and (len(line) <= _WIDTH or not parts):
        yield line
    elif node.is_map:
        yield head
        for name, value in node.entries().items():
            yield from _entry(name, value, f"{indent}  ")
    else:
        yield head
        yield from (f"{indent}  - {_flow(item)}" for item in parts)


def _flow(node: Node) -> str:
    if node.is_map:
        return "{" + ", ".join(f"{_scalar(key)}: {_flow(value)}" for key, value in node.entries().items()) + "}"
    if node.is_list:
        return f"[{', '.join(map(_flow, node.items()))}]"
    if node.value is None or isinstance(node.value, bool):
        return json.dumps(node.value)
    return _scalar(str(node.value))


def _scalar(text: str) -> str:
    if _PLAIN.fullmatch(text) and text.casefold() not in _RESERVED:
        return text
    return _UNPRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", json.dumps(text, ensure_ascii=False))
