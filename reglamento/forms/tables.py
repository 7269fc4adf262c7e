"""A document laid out as tables: one for its header and one for each section."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from reglamento.forms.document import Document
from reglamento.forms.table_source import HEADER_TABLE
from reglamento.law.forms import Field, Item

_BLOCKS_OFFERED = 5


class Table(NamedTuple):
    name: str
    items: Sequence[Item]
    rows: list[list[Any]]


def value_of(item: Item, values: Mapping[str, Any]) -> Any:
    """A field's value in a row; None if it is blank or its block is not there."""
    value = values.get(item.name)
    if isinstance(item, Field) and item.block:
        return value[item.block - 1] if value and item.block <= len(value) else None
    return value


def tables_of(document: Document) -> list[Table]:
    """Sections that the document lacks come last, empty."""
    layout, tables = document.layout, []
    if layout.header:
        items = layout.header.fields
        rows = [[document.header.get(item.name) for item in items]] if document.header else []
        tables.append(Table(HEADER_TABLE, items, rows))
    for name in dict.fromkeys([*document.sections, *layout.parts]):
        count = max(document.block_count(name), _BLOCKS_OFFERED)
        fields = layout.parts[name].section.columns(count)
        records = (row.values for row in document.sections.get(name, ()))
        tables.append(Table(name, fields, [[value_of(f, r) for f in fields] for r in records]))
    return tables
