"""Read a fixed-column file against a layout."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import takewhile
from typing import Any

from reglamento.core.errors import InputError
from reglamento.core.files import decode
from reglamento.forms.catalogue import Layout, Part
from reglamento.forms.cutting import cut
from reglamento.forms.document import MAX_BLOCKS, MAX_ERRORS, MAX_LINES, Document, Row, read_row
from reglamento.forms.findings import Finding, Line, Log, error, errors_in, quoted, warning
from reglamento.forms.header import read_header_lines
from reglamento.forms.spelling import is_spelling
from reglamento.forms.values import HOLDS_A_TIME
from reglamento.law.forms import Field, Placement

MAX_COLUMNS = 2_000
MAX_FLAGS = 5_000

_FLAG = re.compile(r"\s*\[([^\[\]]*)\]")
_OTHER_SPACE = re.compile(r"[^\S \t\n]")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_DOS_END_OF_FILE = "\x1a"
_HEADER_REACH = 50

_ReadLine = tuple[Row, list[Finding]]


@dataclass
class _Chunk:
    """A flag and the lines under it."""

    flag: str | None
    opening: Line
    lines: list[Line] = field(default_factory=list)


class TextSource:
    form: str | None = None
    version: str | None = None

    def __init__(self, data: bytes, name: str) -> None:
        text, self._encoding = decode(data, name)
        text = text.rstrip().removesuffix(_DOS_END_OF_FILE)
        if text.count("\n") >= MAX_LINES:
            raise InputError(f"{name}: longer than the limit of {MAX_LINES:,} lines")
        self._not_ascii = [
            Line(number, line)
            for number, line in enumerate(text.split("\n"), 1)
            if not line.isascii()
        ]
        self._chunks = [_Chunk(None, Line(1))]
        for number, content in enumerate(_OTHER_SPACE.sub(" ", text).split("\n"), 1):
            line = Line(number, content.rstrip())
            if len(line.text) > MAX_COLUMNS:
                problem = f"longer than the limit of {MAX_COLUMNS:,} characters"
                raise InputError(f"{name}, line {number}: {problem}")
            if flag := _FLAG.fullmatch(line.text):
                self._chunks.append(_Chunk(flag[1].strip(), line))
            elif line.text:
                self._chunks[-1].lines.append(line)
        if len(self._chunks) - 1 > MAX_FLAGS:
            raise InputError(f"{name}: has more than the limit of {MAX_FLAGS:,} section flags")
        self._flags = list(dict.fromkeys(chunk.flag for chunk in self._chunks if chunk.flag))

    def header(self, layout: Layout) -> dict[str, Any] | None:
        """The values of the layout's header, if the file has it."""
        header, document = layout.header, Document(layout)
        for chunk in self._chunks[:_HEADER_REACH]:
            if header and is_spelling(chunk.flag, header.flag):
                read_header_lines(header, chunk.opening, _header_lines(chunk), document)
                return document.header
        return None

    def named_parts(self, layout: Layout) -> list[Part]:
        return list(filter(None, (_flagged(layout.parts.values(), flag) for flag in self._flags)))

    def has_loose_rows(self) -> bool:
        """Whether rows follow the file's only flag, which is then that of a header."""
        last = self._chunks[-1]
        return len(self._flags) == 1 and len(last.lines) > len(_header_lines(last))

    def read(self, layout: Layout) -> Document:
        document = Document(layout)
        for name, lines in self._gather(document).items():
            rows = document.sections[name] = _read_section(layout.parts[name], lines, document)
            document.give_up(name, lines[len(rows) :])
        self._check_ascii(document)
        return document

    def _gather(self, document: Document) -> dict[str, list[Line]]:
        """Read the header, and give each section its lines."""
        layout, header, headed = document.layout, document.layout.header, False
        gathered: dict[str, list[Line]] = {}
        for chunk in self._chunks:
            flag, lines, part = chunk.opening, chunk.lines, layout.unflagged
            if header and is_spelling(chunk.flag, header.flag):
                own = _header_lines(chunk)
                if headed or gathered:
                    problem = "El encabezado va una sola vez, al principio del archivo."
                    document.header_log.add(error(problem), flag, length=len(flag.text))
                if not headed:
                    read_header_lines(header, flag, own, document)
                headed, lines = True, lines[len(own) :]
            elif chunk.flag is not None:
                if not (part := _flagged(layout.parts.values(), chunk.flag)):
                    _refuse_flag(chunk.flag, flag, document)
                    continue
                if part.section.name in gathered:
                    doubt = warning("La sección se repite; sus líneas se leen con las anteriores.")
                    document.log_of(part.section.name).add(doubt, flag, length=len(flag.text))
                gathered.setdefault(part.section.name, [])
            if lines and not part:
                problem = "Falta la bandera de sección antes de esta línea." + _flags_of(layout)
                document.log.add(error(problem), lines[0], length=len(lines[0].text))
                part = next(iter(layout.parts.values())) if len(layout.parts) == 1 else None
            if lines and part:
                gathered.setdefault(part.section.name, []).extend(lines)
        if header and layout.needs_header and not headed:
            document.header_log.add(error(f"Falta el encabezado [{header.flag}]."), Line(1))
        return gathered

    def _check_ascii(self, document: Document) -> None:
        log = document.header_log
        unread = {line.number for lines in document.unread.values() for line in lines}
        if self._encoding not in ("utf-8", "cp1252"):
            saved = "UTF-8 con BOM" if self._encoding == "utf-8-sig" else self._encoding.upper()
            log.add(warning(f"El archivo está en {saved}; guárdelo como texto ASCII."), Line(1))
        for line in self._not_ascii:
            if line.number not in unread and (found := _NOT_ASCII.search(line.text)):
                doubt = f"{quoted(found[0])} (U+{ord(found[0]):04X}) no es un carácter ASCII"
                log.add(warning(f"{doubt}; el operador podría no leerlo."), line, found.start() + 1)


def _header_lines(chunk: _Chunk) -> list[Line]:
    lines = chunk.lines[:_HEADER_REACH]
    return list(takewhile(lambda line: not HOLDS_A_TIME.search(line.text), lines))


def _flagged(parts: Iterable[Part], flag: str | None) -> Part | None:
    return next((part for part in parts if is_spelling(flag, part.section.flag)), None)


def _refuse_flag(flag: str, line: Line, document: Document) -> None:
    layout, log = document.layout, document.header_log
    where = f"en este formulario.{_flags_of(layout)}"
    if former := _flagged(layout.former, flag):
        log, where = log.citing(former.form.provision), f"en la versión {layout.version}."
    log.add(error(f"La sección {quoted(flag)} no existe {where}"), line, length=len(line.text))


def _flags_of(layout: Layout) -> str:
    flags = [f"[{part.section.flag}]" for part in layout.parts.values() if part.section.flag]
    return f" Se admiten: {', '.join(flags)}." if flags else ""


def _read_section(part: Part, lines: Sequence[Line], document: Document) -> list[Row]:
    """Read the lines with the placement of blocks that leaves the fewest errors."""
    blocks, log = part.section.blocks, document.log_of(part.section.name)
    readings: dict[Placement | None, list[_ReadLine]] = {None: list(_read_lines(part, lines, None))}
    if blocks and _error_count(readings[None]):
        readings |= {other: list(_read_lines(part, lines, other)) for other in blocks.also_read}
    # Where every reading is given up, the file is no more of one placement than of another.
    whole = [placement for placement, read in readings.items() if len(read) == len(lines)]
    best = min(whole, key=lambda placement: _error_count(readings[placement]), default=None)
    if best:
        document.placement = best
        doubt = f"Los bloques no van contiguos: se leen con {best.description}."
        log.add(warning(doubt), lines[0], part.section.columns(1, best)[-1].start)
    rows = []
    for index, (row, findings) in enumerate(readings[best]):
        rivals = (read[index][1] for read in readings.values() if index < len(read))
        if errors_in(findings) and not all(map(errors_in, rivals)):
            problem = "Los bloques de esta línea están en otras columnas que los del resto."
            log.add(error(problem), row.line, errors_in(findings)[0].column)
            row, findings = Row(row.line), []
        rows.append(row)
        document.findings += findings
    return rows


def _read_lines(
    part: Part, lines: Sequence[Line], placement: Placement | None
) -> Iterator[_ReadLine]:
    """Until there are too many errors."""
    section, blocks = part.section, part.section.blocks

    @cache
    def columns(count: int) -> list[Field]:
        return section.columns(min(count, MAX_BLOCKS), placement)

    errors = 0
    for line in lines:
        log, count = Log(part.form.provision), 0
        if blocks:
            reached = (len(line.text) - blocks.fields[0].start) // blocks.stride + 1
            count = max(reached, blocks.fewest)
        cells = cut(line, columns(count), log)
        yield read_row(section, line, cells, log) if cells else Row(line), log.findings
        if log.findings and (errors := errors + len(errors_in(log.findings))) >= MAX_ERRORS:
            return


def _error_count(read: Sequence[_ReadLine]) -> int:
    return sum(len(errors_in(findings)) for _, findings in read if findings)
