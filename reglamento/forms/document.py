"""A market file once read, whether it came as text, as tables or as records."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from reglamento.core.files import MEGABYTE
from reglamento.core.text import counted
from reglamento.forms.catalogue import Layout
from reglamento.forms.findings import Fault, Finding, Line, Log, error
from reglamento.forms.values import read_value
from reglamento.law.forms import Field, Placement, Section

MAX_SIZE = 10 * MEGABYTE
MAX_LINES = 100_000
MAX_BLOCKS = 50
MAX_ERRORS = 5_000
"""In one section. Past so many the file is not of this form, and reading on is only slow."""


class Cell(NamedTuple):
    field: Field
    text: str
    column: int


@dataclass(slots=True)
class Row:
    line: Line
    values: dict[str, Any] = field(default_factory=dict)
    """A list for a field of the blocks, None for an optional blank, absent if unreadable."""
    cells: Sequence[Cell] = ()

    def mark(self, log: Log, fault: Fault, name: str, block: int | None = None) -> None:
        """Log a fault at one of the row's fields."""
        named = [cell for cell in self.cells if cell.field.name == name]
        cell = next((cell for cell in named if cell.field.block == block), named[0])
        log.add(fault, self.line, cell.column, len(cell.text) or 1)


@dataclass
class Document:
    layout: Layout
    header: dict[str, Any] = field(default_factory=dict)
    sections: dict[str, list[Row]] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    placement: Placement | None = None
    """Where the blocks were found, if not side by side."""
    unread: dict[str, list[Line]] = field(default_factory=dict)
    """The lines of each section that come after too many errors."""

    @property
    def log(self) -> Log:
        return Log(self.layout.form.provision, self.findings)

    @property
    def header_log(self) -> Log:
        return self.log.citing(self.layout.header_form.provision)

    def log_of(self, section: str) -> Log:
        return self.log.citing(self.layout.parts[section].form.provision)

    def give_up(self, section: str, lines: Sequence[Line]) -> None:
        if lines:
            self.unread[section] = list(lines)
            left = counted(len(lines), "línea")
            said = f"Tras {MAX_ERRORS} errores, la revisión se detiene aquí; sin leer: {left}."
            self.log_of(section).add(error(said), lines[0])

    def block_count(self, section: str) -> int:
        """The most blocks that any row of a section has."""
        values = (value for row in self.sections.get(section, ()) for value in row.values.values())
        return max((len(value) for value in values if isinstance(value, list)), default=0)


def read_row(section: Section, line: Line, cells: Sequence[Cell], log: Log) -> Row:
    """Read each cell, up to the last block that holds anything."""
    filled = {cell.field.block for cell in cells if cell.text and cell.field.block}
    last = max([*filled, section.blocks.fewest]) if section.blocks else 0
    row = Row(line, cells=[cell for cell in cells if (cell.field.block or 0) <= last])
    repeated: defaultdict[str, list[Any]] = defaultdict(list)
    for item, text, column in row.cells:
        value, fault = read_value(item, text)
        if fault and item.block and item.block < last and item.block not in filled:
            fault = error(f"{fault.message} No puede quedar un bloque vacío antes de otro.")
        if fault:
            log.add(fault, line, column, len(text) or 1)
        if item.block:
            repeated[item.name].append(value)
        elif value is not None or not fault:
            row.values[item.name] = value
    for item in section.blocks.fields if section.blocks else ():
        if not any(value is None for value in repeated[item.name]):
            row.values[item.name] = repeated[item.name]
    return row
