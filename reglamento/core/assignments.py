"""A rule's arguments from KEY=VALUE words, and lists or records written on one line."""

import re
from collections.abc import Collection, Mapping
from typing import Any, get_args, get_origin

from reglamento.core.errors import InputError, shown
from reglamento.core.inputs import without_none
from reglamento.core.kinds import kind_of
from reglamento.core.signatures import Parameter
from reglamento.core.yaml_files import MAX_DEPTH, parse_yaml

# Among quantities, a comma between two digits belongs to a number.
_BETWEEN_QUANTITIES = re.compile(r";|(?<![0-9]),|,(?![0-9])")
_BETWEEN_WORDS = re.compile(r"[;,]")


class _Fields(dict[str, Any]):
    """Some fields of a record, given one by one."""


def read_assignments(words: list[str], parameters: Mapping[str, Parameter]) -> dict[str, Any]:
    given: dict[str, Any] = {}
    for word in words:
        key, equals, text = word.partition("=")
        *records, name = key.strip().split(".", MAX_DEPTH)
        if not equals:
            raise InputError(f'{shown(word)} is not KEY=VALUE; quote a value whole: flujo="50 MWh"')
        holder = given
        for record in records:
            holder = holder.setdefault(record, _Fields()) if isinstance(holder, dict) else holder
        parameter = None if records else parameters.get(name)
        item = item_type(parameter.annotation) if parameter else None
        if not isinstance(holder, dict) or (name in holder and not item):
            raise InputError(f"{key} is given twice")
        value = read_value(text.strip(), key, item)
        repeated = isinstance(holder.get(name), list) and isinstance(value, list)
        holder[name] = holder[name] + value if repeated else value
    return given


def overridden(filed: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
    """A file's arguments under those of the command line; `record.field=` keeps the others."""
    merged = filed | given
    for name, value in given.items():
        if isinstance(value, _Fields) and isinstance(filed.get(name), dict):
            merged[name] = overridden(filed[name], value)
    return merged


def item_type(annotation: Any) -> Any:
    required = without_none(annotation)
    origin = get_origin(required)
    is_list = isinstance(origin, type) and issubclass(origin, Collection)
    return get_args(required)[0] if is_list and not hasattr(origin, "keys") else None


def read_value(text: str, key: str, item: Any) -> Any:
    if text == "null":
        return None
    if item is None:
        return parse_yaml(text, key) if text.startswith(("[", "{")) else text
    inner = text[1:-1] if text.startswith("[") and text.endswith("]") else text
    if re.search(r"""[\[{"']""", inner):
        return parse_yaml(f"[{inner}]", key)
    separator = _BETWEEN_QUANTITIES if kind_of(without_none(item)) else _BETWEEN_WORDS
    parts = [part.strip() for part in separator.split(inner)] if inner.strip() else []
    return [None if part == "null" else part for part in parts]
