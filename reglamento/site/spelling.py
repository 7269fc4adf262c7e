"""The words that a reader sees for the names in the code, from each regulation's `names.yaml`."""

import re

from pydantic import Field

from reglamento.law.schema import Model, Text, read_model
from reglamento.law.specification import Specification

FILE = "names.yaml"


class Spelling(Model):
    names: dict[str, Text] = Field(default_factory=dict)

    def __call__(self, name: str) -> str:
        """A name that is not listed only loses its underscores; a code in capitals keeps them."""
        return self.names.get(name) or (name.replace("_", " ") if name.islower() else name)

    def of_argument(self, path: str) -> str:
        """`contratos[1].precio`, as an error names it, is `contratos, n.º 2, precio`."""
        parts = filter(None, re.split(r"[][.]|, ", path))
        return ", ".join(f"n.º {int(p) + 1}" if p.isdecimal() else self(p) for p in parts)

    def within(self, text: str) -> str:
        """The names that a result written as text holds, such as `fecha_limite` or `dias:`."""
        return re.sub(r"\b[a-z0-9]+(?:(?:_[a-z0-9]+)+\b|(?=:))", lambda name: self(name[0]), text)


def load_spelling(specification: Specification, regulation_id: str) -> Spelling:
    path = specification.paths[regulation_id].with_name(FILE)
    return read_model(path, Spelling) if path.exists() else Spelling()
