"""Open a market file in any of its shapes, and tell which form it is."""

from datetime import date
from pathlib import Path
from typing import TypeAlias

from reglamento.core.errors import InputError
from reglamento.core.files import read_bytes
from reglamento.core.text import counted
from reglamento.core.workbooks import is_workbook
from reglamento.forms.catalogue import Catalogue, Layout
from reglamento.forms.coherence import check_coherence
from reglamento.forms.document import MAX_SIZE, Document
from reglamento.forms.findings import Line, errors_in, warning
from reglamento.forms.table_source import TableSource, read_tables
from reglamento.forms.text_source import TextSource
from reglamento.law.forms import Form

Source: TypeAlias = TextSource | TableSource


def open_source(path: Path) -> Source:
    data = read_bytes(path, MAX_SIZE)
    if is_workbook(data) or path.suffix.lower() == ".csv":
        return read_tables(path, data)
    return TextSource(data, str(path))


def read_document(
    path: Path, catalogue: Catalogue, form: str | None = None, version: str | date | None = None
) -> Document:
    source = open_source(path)
    named = form_of(source, str(path), catalogue, form)
    declared = source.version if source.form and catalogue.find(source.form) == named else None
    document = read_as(source, catalogue.layout(named, version or declared), catalogue)
    if not (form or source.form or source.named_parts(document.layout)) and document.sections:
        doubt = f"Al no traer banderas de sección, el archivo se lee como «{named.title}»."
        document.log.add(warning(doubt), Line(1))
    return document


def read_as(source: Source, layout: Layout, catalogue: Catalogue) -> Document:
    """Read against one layout, and say so if another version of it fits better."""
    document = _checked(source, layout)
    errors = len(errors_in(document.findings))
    for other in layout.form.versions if errors else ():
        if other.version != layout.version:
            rival = _checked(source, catalogue.layout(layout.form, other.version))
            if (fewer := len(errors_in(rival.findings))) < errors and not rival.unread:
                hint = (
                    f"El archivo encaja mejor en la versión {other.version}, donde tiene "
                    f"{counted(fewer, 'error', 'errores')} en vez de {errors}."
                )
                document.log.add(warning(hint), Line(1))
    return document


def form_of(source: Source, name: str, catalogue: Catalogue, query: str | None) -> Form:
    """The form that was named, else the one whose header and flags the file has."""
    query = query or source.form
    forms = list(catalogue.forms.values())
    if query:
        named = catalogue.find(query)
        if not (forms := catalogue.opening_with(named)):
            return named
    layouts = [catalogue.layout(form, at.version) for form in forms for at in form.versions]
    marked = [
        layout for layout in layouts if layout.parts and (query or _is_marked(source, layout))
    ]
    if not marked:
        raise InputError(
            f"{name}: has no header or flag that tells its form; name it with --form "
            "(`reglamento form list` shows them)"
        )
    return min(marked, key=lambda layout: _misfit(source, layout)).form


def _is_marked(source: Source, layout: Layout) -> bool:
    """The name of a table is no mark: forms without flags may share it."""
    flagged = isinstance(source, TextSource) and source.named_parts(layout)
    return bool(flagged) or source.header(layout) is not None


def _misfit(source: Source, layout: Layout) -> tuple[bool, ...]:
    """Reasons to doubt that a file is of this form, the weightiest first."""
    header, named = source.header(layout) or {}, source.named_parts(layout)
    return (
        any(header.get(name, want) != want for name, want in layout.header_values.items()),
        not named,
        bool(named) and named[0].form is not layout.form,
        bool(layout.unflagged) != source.has_loose_rows(),
    )


def _checked(source: Source, layout: Layout) -> Document:
    document = source.read(layout)
    check_coherence(document)
    return document
