"""An Excel workbook's sheets, read as cells of text."""

import io
import re
import zipfile
from collections.abc import Iterator
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple
from xml.etree import ElementTree

from reglamento.core.errors import InputError, shown
from reglamento.core.files import MEGABYTE
from reglamento.core.sheets import UNSAVED
from reglamento.core.text import slug

if TYPE_CHECKING:
    import polars as pl

UNPACK_RATIO = 20
"""A workbook may unpack to this many times the limit on its own size."""

_BYTES_PER_CELL = 64
_CELL = rb'<(?:\w+:)?c (?=[^>]*\b%b)[^>]*?\br="([A-Z]+)([0-9]+)"[^>/]*>%b'
_FORMULA = rb"<(?:\w+:)?f\b(?:[^>]*/>|[^>]*>[^<]*</(?:\w+:)?f>)"
_VALUE = b"(?:" + _FORMULA + rb")?(?:<[^>/]*>){1,2}(%b)<"
# fastexcel takes these words for empty cells.
_DROPPED = rb"#?N/?A|n/a|NULL|null|None|-?NaN|-?nan"
_PERCENT_FORMATS = {"9": "0%", "10": "0.00%"}


class Cells(NamedTuple):
    """A worksheet from A1 on. A percent cell reads `4%`, and 7 formatted `000` reads `007`."""

    text: "pl.DataFrame"
    numeric: "pl.DataFrame"
    """True where Excel holds a number, whose text then has a decimal point and every digit."""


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
            hidden = {sheet.get("name") for sheet in sheets if _is_hidden(sheet)}
            self._reader = fastexcel.read_excel(data)
        except InputError:
            raise
        except Exception as error:
            problem = "is not a readable .xlsx workbook; save it as .xlsx without a password"
            raise InputError(f"{name}: {problem}") from error
        self.names = list(self._parts)
        """The worksheets, hidden ones last."""
        self.visible = [name for name in self.names if name not in hidden]

    def find(self, wanted: str) -> str:
        """A sheet by name, in any case, or by number from 1."""
        named = [name for name in self.names if name == wanted]
        named += [name for name in self.names if slug(name) == slug(wanted)]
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
            words = words.replace("1900-01-01 00:00:00", "24:00:00")
            if not words.str.contains(r"^[0-9-]{10} [0-9:]*[1-9][0-9:]*$").any():
                words = words.str.replace(r"^([0-9]{4}-[0-9-]{5}) 00:00:00$", "$1")
            text.append(numbers.cast(pl.String).str.strip_suffix(".0").zip_with(is_number, words))
            numeric.append(is_number)
        text, numeric = _restored(text, numeric, [*self._dropped(xml), *self._unsaved(xml)])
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
        inline = _DROPPED if re.search(rb'[t"]>(%b)<' % _DROPPED, xml) else b""
        searches = {b"e": rb"[^<]*", b"s": b"|".join(shared), b"inlineStr": inline}
        for kind, words in searches.items():
            if words and (mark := b't="%b"' % kind) in xml:
                for letters, row, word in re.findall(_CELL % (mark, _VALUE % words), xml):
                    yield _column_index(letters), int(row) - 1, shared.get(word, word).decode()

    def _unsaved(self, xml: bytes) -> Iterator[tuple[int, int, str]]:
        """Formulas that a script wrote and no spreadsheet has calculated.

        They have no value; or the workbook asks to be calculated, and every one has a bare 0.
        """
        values = rb"<(?:\w+:)?v ?/>|<(?:\w+:)?v></|</"
        asks = any(c.get("fullCalcOnLoad") for c in self._elements("xl/workbook.xml", "calcPr"))
        if asks and not re.search(rb"f><(?:\w+:)?v>(?!0?<)", xml):
            values += rb"|<(?:\w+:)?v>0<"
        if not re.search(rb"f(?:/?>| [^>]*/>)(?:%b)" % values, xml):
            return
        for cell in re.finditer(_CELL % (b"r=", b"%b(?:%b)" % (_FORMULA, values)), xml):
            if b't="str"' not in cell[0]:  # Empty text is a value.
                yield _column_index(cell[1]), int(cell[2]) - 1, UNSAVED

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


def _restored(
    text: "list[pl.Series]", numeric: "list[pl.Series]", words: list[tuple[int, int, str]]
) -> "tuple[list[pl.Series], list[pl.Series]]":
    """With each word in its column and row, which may lie beyond the cells that have a value."""
    import polars as pl

    if not words:
        return text, numeric
    found = pl.DataFrame(words, ["column", "row", "word"], orient="row")
    width = max(len(text), *(column + 1 for column, _, _ in words))
    height = max(*map(len, text), *(row + 1 for _, row, _ in words), 0)
    text = text + [pl.Series(dtype=pl.String)] * (width - len(text))
    numeric = numeric + [pl.Series(dtype=pl.Boolean)] * (width - len(numeric))
    text = [column.extend_constant(None, height - len(column)) for column in text]
    numeric = [column.extend_constant(False, height - len(column)) for column in numeric]
    for (column,), cells in found.sort("row").group_by("column"):
        text[column] = text[column].clone().scatter(cells["row"], cells["word"])
        numeric[column] = numeric[column].clone().scatter(cells["row"], False)
    return text, numeric


def _is_hidden(sheet: ElementTree.Element) -> bool:
    return sheet.get("state", "visible") != "visible"


def _column_index(letters: bytes) -> int:
    return sum(26**place * (letter - ord("@")) for place, letter in enumerate(letters[::-1])) - 1


def _as_formatted(digits: str, pattern: str) -> str:
    if pattern == "%":
        return f"{Decimal(digits).scaleb(2):f}%"
    return digits.zfill(len(pattern)) if digits.isdigit() else digits
