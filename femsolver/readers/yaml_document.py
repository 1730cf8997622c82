"""YAML or JSON text to nodes. Only the parser's events are used, so every scalar stays text and no tag runs code."""

from collections.abc import Iterator
from typing import Any

import yaml

from femsolver.errors import Source
from femsolver.readers.node import DEEPEST, Node, child_path

_MOST_VALUES = 5_000_000
_SPACES = str.maketrans(dict.fromkeys("\N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}\N{THIN SPACE}", " "))


def parse_yaml(content: str, file: str) -> Node:
    content = content.translate(_SPACES)
    events = yaml.parse(content, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    try:
        documents = [
            _Builder(events, file).node(next(events), "", 0)
            for event in events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 0
        began = error.context_mark.line + 1 if error.context_mark else line
        hint = f" ({error.context}, from line {began})" if began != line else ""
        if "\t" in "".join(content.splitlines()[line - 1 : line]):
            hint += ". Indent with spaces, not tabs"
        raise Source(file, line).error(f"this is not valid YAML: {error.problem}{hint}.") from None
    except yaml.YAMLError:
        raise Source(file).error("this is not a text file: it holds control characters.") from None
    documents = [document for document in documents if document.value is not None]
    if not documents:
        raise Source(file).error("the file is empty.")
    if len(documents) > 1:
        raise documents[1].error("a second YAML document starts here. A file holds one model; remove the '---'.")
    return documents[0]


class _Builder:
    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events = events
        self.file = file
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0

    def node(self, event: Any, path: str, depth: int) -> Node:
        source = Source(self.file, event.start_mark.line + 1, path)
        if depth > DEEPEST:
            raise source._replace(path="").error(f"is nested deeper than the limit of {DEEPEST}.")
        before = self.count
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise source.error(f"the alias *{event.anchor} has no anchor &{event.anchor} before it.")
            node, size = self.anchors[event.anchor]
            self._count(size, source)
            return Node(node.value, node.source)
        self._count(1, source)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise source.error(f"YAML tags such as {event.tag} have no meaning in a model file.")
        if isinstance(event, yaml.ScalarEvent):
            node = Node(event.value if event.value or event.style else None, source)
        elif isinstance(event, yaml.SequenceStartEvent):
            items = self._until(yaml.SequenceEndEvent)
            node = Node([self.node(item, child_path(path, i), depth + 1) for i, item in enumerate(items)], source)
        else:
            node = Node(self._entries(path, depth), source)
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - before
        return node

    def _entries(self, path: str, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        for event in self._until(yaml.MappingEndEvent):
            name = self.node(event, path, depth + 1)
            key = name.text()
            if key in entries:
                raise name.error(f"'{key}' is given twice; it is also on line {entries[key].source.line}.")
            entries[key] = self.node(next(self.events), child_path(path, key), depth + 1)
            entries[key].source = Source(self.file, name.source.line, child_path(path, key))
        if "<<" in entries:
            for inherited in entries.pop("<<").items():
                entries = inherited.entries() | entries
        return entries

    def _until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def _count(self, values: int, source: Source) -> None:
        self.count += values
        if self.count > _MOST_VALUES:
            raise source.error(f"with its aliases expanded, the file passes the limit of {_MOST_VALUES:,} values.")
