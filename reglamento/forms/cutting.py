"""Cut a line at its columns, naming the cause where it cannot be cut safely."""

import re
from collections.abc import Sequence

from reglamento.forms.document import Cell
from reglamento.forms.findings import Line, Log, error, quoted, warning
from reglamento.forms.values import HOLDS_A_TIME, NUMBER, TIME
from reglamento.law.forms import Field

_TWO_VALUES = re.compile(rf"\s\s|{HOLDS_A_TIME.pattern}")


def cut(line: Line, fields: Sequence[Field], log: Log) -> list[Cell] | None:
    """The cell of each field, or None if any of them might be misread."""
    text = line.text
    if cause := _wrong_separator(text):
        problem = f"La línea se separa con {cause[1]}. Los campos van en columnas fijas"
        log.add(error(f"{problem}: rellénelos con espacios."), line, text.index(cause[0]) + 1)
        return None
    cells, adrift, touching, position = [], [], [], 0
    for field in fields:
        start = field.start - 1
        if start > position:
            _refuse_stray(line, position, start, "donde no hay ningún campo", log)
        position = start + field.width
        raw = text[start:position]
        value = raw.strip()
        cell = Cell(field, value, field.start + raw.find(value))
        cells.append(cell)
        if " " in value and (field.type != "code" or _TWO_VALUES.search(value)):
            return _shifted(line, cell, "reúne partes de dos valores", log)
        if len(raw) == field.width and raw[-1] != " ":
            if text[position : position + 1].strip():
                touching.append(len(cells) - 1)
        elif value and raw[0] == " ":
            adrift.append(cell)
    for index in touching:
        left, right = cells[index], next(iter(cells[index + 1 :]), None)
        if adrift or not _parted_safely(left, right):
            return _shifted(line, left, "sigue más allá del final del campo", log)
        if right and left.field.type == right.field.type == "code":
            doubt = f"{quoted(left.text)} y {quoted(right.text)} se leen como dos códigos"
            log.add(warning(f"{doubt}; si son uno, no cabe en su campo."), line, left.column)
    for field, value, column in adrift[:1]:
        doubt = f"{field.label}: columna desplazada; {quoted(value)} se lee igual"
        log.add(
            warning(f"{doubt}, pero debe empezar en la {field.start}."), line, column, len(value)
        )
    last = fields[-1]
    excess = f"se admiten como máximo {last.block} bloques" if last.block else "no hay más campos"
    _refuse_stray(line, position, len(text), f"pasada la columna {position}: {excess}", log)
    return cells


def _wrong_separator(text: str) -> tuple[str, str] | None:
    if "\t" in text:
        return "\t", "tabuladores"
    for mark, name in ((";", "punto y coma"), (",", "comas")):
        if text.count(mark) > 1 and "  " not in text:
            return mark, f"{name}, como un CSV"
    return None


def _parted_safely(left: Cell, right: Cell | None) -> bool:
    """Whether two values with no space between them can only be two."""
    if not right or right.field.start != left.field.end + 1:
        return False
    if len(left.text) == left.field.width or left.field.type == "time":
        return _has_its_shape(left) and _has_its_shape(right)
    return left.field.type != "code" and right.field.type == "code" and right.text[0].isalpha()


def _has_its_shape(cell: Cell) -> bool:
    if cell.field.type == "time":
        return ":" in cell.text and bool(TIME.fullmatch(cell.text))
    return cell.field.type in ("code", "choice") or bool(NUMBER.fullmatch(cell.text))


def _shifted(line: Line, cell: Cell, problem: str, log: Log) -> list[Cell] | None:
    field = cell.field
    message = (
        f"{field.label} (columnas {field.start} a {field.end}): {quoted(cell.text)} {problem}. "
        f"Hay una columna desplazada o un valor de más de {field.width} caracteres."
    )
    log.add(error(message), line, cell.column, len(cell.text))
    return None


def _refuse_stray(line: Line, start: int, end: int, where: str, log: Log) -> None:
    if stray := line.text[start:end].strip():
        column = line.text.index(stray, start) + 1
        log.add(error(f"Sobra {quoted(stray)} {where}."), line, column, len(stray))
