"""Files and Python values to a Model. Errors carry the file and line."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from femsolver.errors import Source
from femsolver.model.building import Model
from femsolver.readers.model_file import read_model
from femsolver.readers.node import from_python, merged
from femsolver.readers.text import read_text
from femsolver.readers.yaml_document import parse_yaml


def load(path: str | os.PathLike[str]) -> Model:
    """Read a model file, YAML or JSON. Raises InputError, naming the line and cause of each mistake."""
    file = os.fspath(path)
    if file.casefold().endswith((".e2k", ".$et", ".edb")):
        raise Source(file).error("this version does not read ETABS models. Describe the building in a model file.")
    content, warnings = read_text(Path(file))
    return read_model(parse_yaml(content, file), warnings)


def build(description: Mapping[str, Any]) -> Model:
    """Build a model from dicts and lists with the model file's keys. `format` may be left out."""
    return read_model(from_python({"format": 1, **description}))


def vary(model: Model, changes: Mapping[str, Any]) -> Model:
    """A new model with some keys changed: dicts merge, lists and values replace, and None removes a key."""
    return read_model(merged(model.document, from_python(changes)))
