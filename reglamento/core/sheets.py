"""CSV files and Excel workbooks as people save them, read as cells of text."""

import csv
import io
import re
import zipfile
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple
from xml.etree import ElementTree

from reglamento.core.errors import InputError, shown
from reglamento.core.files import MEGABYTE, decode, read_bytes
from reglamento.core.text import slug

if TYPE_CHECKING:
    import polars as pl

DELIMITERS = ";\t|,"
UNPACK_RATIO = 20
"""A workbook may unpack to this many times the limit on its own size."""

# Both are also valid for polars. A signed number is harmless, and must stay a number.
FORMULA_LIKE = r"^'*\s*[=+\-@]"
NUMBER_LIKE = r"^\s*[+\-][0-9.,$ ]*([eE][+\-]?[0-9]+)? ?%?\s*$"

_SAMPLE, _SAMPLE_ROWS = 64_000, 200
_BYTES_PER_CELL = 64
_LONGEST_HEADER = 300
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*\n', re.IGNORECASE)
_HEADER = re.compile(r"(.*)[\[(]([^\[\]()]*)[\])]", re.DOTALL)
_CELL = rb'<(?:\w+:)?c (?=[^>]*\b%b)[^>]*?\br="([A-Z]+)([0-9]+)"[^>/]*>%b'
_VALUE = rb"(?:<(?:\w+:)?f\b[^>]*>(?:[^<]*</(?:\w+:)?f>)?)?(?:<[^>/]*>){1,2}(%b)<"
# fastexcel takes these words for empty cells.
_DROPPED = rb"#?N/?A|n/a|NULL|null|None|-?NaN|-?nan"
_PERCENT_FORMATS = {"9": "0%", "10": "0.00%"}


class Row(NamedTuple):
    number: int
    """As the user's editor or spreadsheet counts it."""
    cells: list[str]


class Header(NamedTuple):
    name: str
    unit: str | None


class Dialect(NamedTuple):
    delimiter: str
    declared: bool
    """Whether the first line is Excel's `sep=;` rather than a row."""


class Cells(NamedTuple):
    """A worksheet from A1 on. A percent cell reads `4%`, and 7 formatted `000` reads `007`."""

    text: "pl.DataFrame"
    numeric: "pl.DataFrame"
    """True where Excel holds a number, whose text then has a decimal point and every digit."""


def read_sheet(path: Path, sheet: str | None = None, limit: int = 10 * MEGABYTE) -> list[Row]:
    """The rows that are not blank, trimmed, from a CSV file or a workbook's first sheet."""
    data = read_bytes(path, limit)
    if is_workbook(data):
        book = Workbook(data, str(path), limit)
        cells = book.cells(book.find(sheet)).text.fill_null("").iter_rows()
        rows = (Row(number, list(row)) for number, row in enumerate(cells, 1))
    elif sheet is not None:
        raise InputError(f"{path}: is not an Excel workbook, so it has no sheet {shown(sheet)}")
    else:
        text = decode(data, str(path)).text
        read = csv_rows(text, dialect_of(text), str(path))
        rows = (Row(row.number, list(map(unguarded, row.cells))) for row in read)
    trimmed = (Row(row.number, [cell.strip() for cell in row.cells]) for row in rows)
    return [row for row in trimmed if any(row.cells)]


def split_header(text: str) -> Header:
    """`Pérdidas línea (MWh)` is the name `perdidas_linea` with the unit `MWh`."""
    parts = _HEADER.fullmatch(text.strip()) if len(text) <= _LONGEST_HEADER else None
    name, unit = parts.groups() if parts else (text, "")
    return Header(slug(name).replace("-", "_"), unit.strip() or None)


def guarded(text: str) -> str:
    """A CSV cell that no spreadsheet will run as a formula."""
    risky = re.match(FORMULA_LIKE, text) and not re.match(NUMBER_LIKE, text)
    return f"'{text}" if risky else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and guarded(text[1:]) == text else text


def dialect_of(text: str) -> Dialect:
    """The delimiter that cuts the most lines into one number of cells."""
    if declared := _DECLARED.match(text):
        return Dialect(declared[1], True)

    def regularity(delimiter: str) -> int:
        rows = islice(csv.reader(io.StringIO(text[:_SAMPLE]), delimiter=delimiter), _SAMPLE_ROWS)
        return max(Counter(len(row) for row in rows if len(row) > 1).values(), default=0)

    best = max(DELIMITERS, key=regularity)
    return Dialect(best if regularity(best) else ",", False)


def csv_rows(text: str, dialect: Dialect, name: str) -> Iterator[Row]:
    """Each record, with the line on which it starts."""
    reader = csv.reader(
        io.StringIO(text), delimiter=dialect.delimiter, skipinitialspace=True, strict=True
    )
    start = 1
    try:
        for cells in reader:
            if start > 1 or not dialect.declared:
                yield Row(start, cells)
            start = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{name}, row {start}: not CSV; is a quote left open? ({error})") from None


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


class Workbook:
    """fastexcel gives the values. It tells no formats and no errors, so those come from the XML."""

    def __init__(self, data: bytes, name: str, limit: int) -> None:
        import fastexcel

        self._name, self._unpack_limit = name, limit * UNPACK_RATIO
        try:
            self._archive = zipfile.ZipFile(io.BytesIO(data))
            if sum(part.file_size for part in self._archive.infolist()) > self._unpack_limit:
                raise InputError(f"{name}: unpacks to over {self._unpack_limit / MEGABYTE:g} MB")
            links = self._elements("xl/_rels/workbook.xml.rels", "Relationship")
            targets = {link.get("Id"): link.get("Target", "") for link in links}
            sheets = sorted(self._elements("xl/workbook.xml", "sheet"), key=_is_hidden)
            self._parts = {
                sheet.attrib["name"]: "xl/" + targets[link].removeprefix("/xl/")
                for sheet in sheets
                for key, link in sheet.items()
                if key.endswith("}id") and "worksheets/" in targets[link]
            }
            self._reader = fastexcel.read_excel(data)
        except InputError:
            raise
        except Exception as error:
            problem = "is not a readable .xlsx workbook; save it as .xlsx without a password"
            raise InputError(f"{name}: {problem}") from error
        self.names = list(self._parts)
        """The worksheets, hidden ones last."""

    def find(self, sheet: str | None) -> str:
        """A sheet by name, in any case, or by number from 1; the first if none is given."""
        wanted = "1" if sheet is None else sheet
        named = [name for name in self.names if name == sheet]
        named += [name for name in self.names if sheet and slug(name) == slug(sheet)]
        named += [name for number, name in enumerate(self.names, 1) if str(number) == wanted]
        if not named:
            sheets = ", ".join(map(shown, self.names))
            raise InputError(f"{self._name}: has no sheet {shown(wanted)}; its sheets: {sheets}")
        return named[0]

    def cells(self, sheet: str) -> Cells:
        try:
            return self._cells(sheet)
        except InputError:
            raise
        except Exception as error:
            raise InputError(f"{self._name}: sheet {shown(sheet)} is damaged") from error

    def _cells(self, sheet: str) -> Cells:
        import polars as pl

        xml = self._archive.read(self._parts[sheet])
        self._refuse_if_vast(xml, sheet)
        loaded = [
            self._reader.load_sheet(sheet, header_row=None, skip_rows=0, dtypes=kind)
            for kind in ("string", "float", "boolean")
        ]
        first = min((column.absolute_index for column in loaded[0].selected_columns), default=0)
        text = [pl.repeat(None, loaded[0].height, dtype=pl.String, eager=True)] * first
        numeric = [column.is_not_null() for column in text]
        # As text a number loses its tenth decimal; as a boolean only numbers and flags remain.
        for words, numbers, flags in zip(*(part.to_polars() for part in loaded), strict=True):
            is_number = flags.is_not_null() & ~words.is_in(["true", "false"])
            words = words.str.replace(r"^1899-12-31 ([0-9:]{8})$", "$1")
            if not words.str.contains(r"^[0-9-]{10} [0-9:]*[1-9][0-9:]*$").any():
                words = words.str.replace(r"^([0-9]{4}-[0-9-]{5}) 00:00:00$", "$1")
            text.append(numbers.cast(pl.String).str.strip_suffix(".0").zip_with(is_number, words))
            numeric.append(is_number)
        for column, row, word in self._dropped(xml):
            if column < len(text) and row < len(text[column]):
                text[column] = text[column].clone().scatter(row, word)
        for (column, pattern), rows in self._formatted(xml).items():
            rows = pl.Series(rows).filter(numeric[column].gather(rows)).to_list()
            written = [_as_formatted(digits, pattern) for digits in text[column].gather(rows)]
            text[column].scatter(rows, pl.Series(written, dtype=pl.String))
        frames = ({str(i): column for i, column in enumerate(part)} for part in (text, numeric))
        return Cells(*map(pl.DataFrame, frames))

    def _refuse_if_vast(self, xml: bytes, sheet: str) -> None:
        """One stray cell far away would have every cell up to it held in memory."""
        last_cell = xml.rfind(b' r="', 0, max(xml.rfind(b"</c>"), xml.rfind(b":c>"), 0))
        last_row = re.match(rb' r="[A-Z]*([0-9]+)"', xml[last_cell : last_cell + 20])
        far = set(re.findall(rb' r="([A-Z]{2,3})[0-9]+"[^>/]*>', xml))
        width = max(map(_column_index, {b"Z", *far})) + 1
        if last_row and int(last_row[1]) * width * _BYTES_PER_CELL > self._unpack_limit:
            raise InputError(f"{self._name}: sheet {shown(sheet)} spans too many cells")

    def _dropped(self, xml: bytes) -> Iterator[tuple[int, int, str]]:
        """Error cells, and the words that fastexcel drops."""
        strings = b"".join(map(self._archive.read, self._present("xl/sharedStrings.xml")))
        shared = {
            b"%d" % index: word[1]
            for index, item in enumerate(re.split(rb"<(?:\w+:)?si\b", strings)[1:])
            if (word := re.search(rb">(%b)<" % _DROPPED, item))
        }
        inline = _DROPPED if re.search(rb"t>(%b)<" % _DROPPED, xml) else b""
        searches = {b"e": rb"[^<]*", b"s": b"|".join(shared), b"inlineStr": inline}
        for kind, words in searches.items():
            if words and (mark := b't="%b"' % kind) in xml:
                for letters, row, word in re.findall(_CELL % (mark, _VALUE % words), xml):
                    yield _column_index(letters), int(row) - 1, shared.get(word, word).decode()

    def _formatted(self, xml: bytes) -> dict[tuple[int, str], list[int]]:
        """The rows of each column whose format changes what a number means."""
        codes = _PERCENT_FORMATS | {
            own.get("numFmtId", ""): re.sub(r'"[^"]*"|[\\_*].', "", own.get("formatCode", ""))
            for own in self._elements("xl/styles.xml", "numFmts/{*}numFmt")
        }
        styles = self._elements("xl/styles.xml", "cellXfs/{*}xf")
        patterns = {
            b"%d" % index: "%" if "%" in code else code
            for index, style in enumerate(styles)
            if re.search("%|^00+$", code := codes.get(style.get("numFmtId", ""), ""))
        }
        found: dict[tuple[int, str], list[int]] = {}
        cell = _CELL % (b's="(%b)"' % b"|".join(patterns), _VALUE % rb"[^<]+")
        for style, letters, row, _ in re.findall(cell, xml) if patterns else ():
            found.setdefault((_column_index(letters), patterns[style]), []).append(int(row) - 1)
        return found

    def _present(self, part: str) -> list[str]:
        return [name for name in self._archive.namelist() if name.lower() == part.lower()]

    def _elements(self, part: str, tag: str) -> list[ElementTree.Element]:
        roots = (ElementTree.fromstring(self._archive.read(name)) for name in self._present(part))
        return [element for root in roots for element in root.iterfind(f".//{{*}}{tag}")]


def _is_hidden(sheet: ElementTree.Element) -> bool:
    return sheet.get("state", "visible") != "visible"


def _column_index(letters: bytes) -> int:
    return sum(26**place * (letter - ord("@")) for place, letter in enumerate(letters[::-1])) - 1


def _as_formatted(digits: str, pattern: str) -> str:
    if pattern == "%":
        return f"{Decimal(digits).scaleb(2):f}%"
    return digits.zfill(len(pattern)) if digits.isdigit() else digits
