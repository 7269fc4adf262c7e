"""Read YAML and JSON with every scalar kept as typed.

Plain YAML turns numeral 14.10 into 14.1, 08:30 into 510 and 0.1 into a float. Here a scalar is
text, or None for `null`, and whoever knows its type converts it.
"""

from pathlib import Path
from typing import TypeAlias

import yaml

from reglamento.core.errors import InputError
from reglamento.core.files import MEGABYTE, read_text

MAX_SIZE = 2 * MEGABYTE
MAX_DEPTH = 20

Data: TypeAlias = "str | list[Data] | dict[str, Data] | None"

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def read_yaml(path: Path) -> Data:
    return parse_yaml(read_text(path, MAX_SIZE), str(path))


def parse_yaml(text: str, name: str) -> Data:
    try:
        return _Builder(text, name).document()
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise InputError(f"{name}{line}: not valid YAML or JSON: {error.problem}") from error
    except (yaml.YAMLError, UnicodeError) as error:
        raise InputError(f"{name}: holds a character that YAML does not allow") from error


class _Builder:
    """Builds from parser events, so that depth and aliases are refused before they cost."""

    def __init__(self, text: str, name: str) -> None:
        self._events = yaml.parse(text, Loader=LOADER)
        self._name = name

    def document(self) -> Data:
        documents = [
            self._value(event, 0) for event in self._events if isinstance(event, yaml.NodeEvent)
        ]
        if len(documents) > 1:
            raise InputError(f"{self._name}: holds several YAML documents; expected one")
        return documents[0] if documents else None

    def _value(self, event: yaml.Event, depth: int) -> Data:
        if depth > MAX_DEPTH:
            raise self._refusal(event, f"nested deeper than the limit of {MAX_DEPTH} levels")
        if isinstance(event, yaml.ScalarEvent):
            is_null = not event.style and event.value in ("", "null", "~")
            return None if is_null else str(event.value)
        if isinstance(event, yaml.SequenceStartEvent):
            items = []
            while not isinstance(item := next(self._events), yaml.SequenceEndEvent):
                items.append(self._value(item, depth + 1))
            return items
        if isinstance(event, yaml.MappingStartEvent):
            return self._mapping(depth)
        raise self._refusal(event, "YAML aliases are not supported; write the value out")

    def _mapping(self, depth: int) -> dict[str, Data]:
        mapping: dict[str, Data] = {}
        while not isinstance(key := next(self._events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self._refusal(key, "a key must be plain text")
            if key.value in mapping:
                raise self._refusal(key, f"the key {key.value!r} appears twice")
            mapping[key.value] = self._value(next(self._events), depth + 1)
        return mapping

    def _refusal(self, event: yaml.Event, problem: str) -> InputError:
        line = event.start_mark.line + 1 if event.start_mark else 1
        return InputError(f"{self._name}, line {line}: {problem}")
