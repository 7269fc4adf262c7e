"""Each fixed-column form: its columns under a ruler, a sample file, and what changed."""

from itertools import groupby, pairwise, takewhile

from markupsafe import Markup

from reglamento.core.text import fold, slug
from reglamento.law.forms import (
    Field,
    FieldChange,
    Form,
    FormVersion,
    Item,
    Section,
    changes_between,
)
from reglamento.site import addresses, names
from reglamento.site.corpus import Corpus
from reglamento.site.markup import (
    Content,
    bullets,
    facts,
    joined,
    quiet,
    scrolling,
    table,
    tag,
    unsearched,
)
from reglamento.site.page import Page
from reglamento.site.pages import labels
from reglamento.site.pages.doubts import add_doubts
from reglamento.site.rule_names import version_name

BLOCKS_DRAWN = 2
WIDEST_RULER = 1000


def forms_page(corpus: Corpus) -> Page:
    page = Page(corpus, addresses.FORMS, "Formularios", hide=["toc"])
    page.paragraph(
        "Los archivos de ofertas son texto en columnas fijas: cada campo empieza siempre en la "
        "misma posición de la línea.",
        class_="lead",
    )
    rows = (
        [
            page.link(addresses.form(form.id), form.title),
            _provision(page, form),
            joined((labels.version(page, v.version) for v in form.versions), " · "),
        ]
        for form in forms_in_order(corpus)
    )
    page.add(table(["Formulario", "Numeral", "Versiones"], rows, "stacked"))
    return page


def forms_in_order(corpus: Corpus) -> list[Form]:
    return [
        f
        for r in corpus.regulations
        for f in corpus.forms.values()
        if corpus.regulation_of(f.provision) is r
    ]


def form_page(corpus: Corpus, form: Form) -> Page:
    page = Page(corpus, addresses.form(form.id), form.title, short_toc=True)
    header = form.opens_with and corpus.forms[form.opens_with.form]
    optional = " (opcional)" if form.opens_with and form.opens_with.optional else None
    about: list[tuple[str, Content]] = [
        ("Numeral", _provision(page, form)),
        ("Empieza con", header and [page.link(addresses.form(header.id), header.title), optional]),
        ("Para validarlo", tag("code", f"reglamento validate ARCHIVO --form {form.id}")),
    ]
    page.add(facts(about))
    _add_layout(page, form, form.versions[-1])
    for new, old in pairwise(reversed(form.versions)):
        _add_changes(page, form, old.version, new.version)
        _add_layout(page, form, old)
    entry = corpus.specification.entry_covering(form.provision)
    add_doubts(page, corpus.doubts_on(entry.id) if entry else [])
    return page


def _provision(page: Page, form: Form) -> Markup:
    regulation = page.corpus.regulation_of(form.provision)
    assert regulation is not None
    return page.cite(form.provision, f"{regulation.short_title}, {names.numeral(form.provision)}")


def _add_layout(page: Page, form: Form, layout: FormVersion) -> None:
    anchor = slug(layout.version)
    page.heading(2, version_name(layout.version, page.corpus.specification), anchor)
    if layout.header:
        page.paragraph(
            "Tras la línea ", tag("code", f"[{layout.header.flag}]"), " va un dato por línea."
        )
        page.add(table(["Campo", "Formato"], ([f.label, _format(f)] for f in layout.header.fields)))
    if not (layout.header or layout.sections):
        page.paragraph("En esta versión el formulario no existe.")
        return
    for section in layout.sections:
        page.heading(3, section.title, f"{anchor}-{slug(section.name)}")
        _add_section(page, section, _rows_of(section, layout.sample))
    page.heading(3, "Archivo de muestra", f"{anchor}-muestra", searched=False)
    lines, address = layout.sample.splitlines(), f"formularios/{form.id}-{anchor}.txt"
    page.attachments[address] = layout.sample
    sheet = tag("pre", _ruler(max(map(len, lines), default=0)), "\n".join(lines))
    page.add(unsearched(scrolling(sheet, class_="sheet")))
    page.paragraph(
        "Datos inventados. ",
        page.link(address, "Descargar la muestra", download=True),
        ".",
        class_="quiet",
    )


def _add_changes(page: Page, form: Form, old: str, new: str) -> None:
    page.heading(2, "Qué cambia, campo por campo", f"cambios-{slug(new)}", searched=False)
    page.paragraph(labels.version(page, new), ", frente a la anterior.")
    for title, run in groupby(changes_between(form, old, new), lambda change: change.section):
        page.paragraph(title, class_="caption")
        page.add(table(["Campo", "Antes", "Después", "Cambio"], map(_change, run), "field-changes"))


def _add_section(page: Page, section: Section, rows: list[str]) -> None:
    fields = section.columns(BLOCKS_DRAWN)
    if section.flag:
        page.paragraph("La sección se abre con la línea ", tag("code", f"[{section.flag}]"), ".")
    page.add(_drawing(fields, rows))
    cells = ([f"{f.start}–{f.end}", f.label, _format(f)] for f in fields)
    page.add(table(["Columnas", "Campo", "Formato"], cells, "fields"))
    if blocks := section.blocks:
        most = f", hasta {blocks.most}" if blocks.most else ", sin límite fijado"
        others = "; o bien ".join(placement.description for placement in blocks.also_read)
        page.paragraph(
            f"Los bloques se repiten cada {blocks.stride} columnas{most}.",
            others and f" Al leer un archivo también se admiten {others}.",
        )
    if section.conditions:
        provisions = dict.fromkeys(condition.provision for condition in section.conditions)
        page.paragraph("Cada línea debe cumplir estas condiciones:")
        page.add(bullets(page.cite_in_full(p, near=p) for p in provisions))


def _drawing(fields: list[Field], rows: list[str]) -> Markup:
    """A box as wide as each field, under the ruler and over the sample's own characters."""
    boxes, column = [], 1
    for field in (field for field in fields if field.end <= WIDEST_RULER):
        values = "\n".join(row[field.start - 1 : field.end] or " " for row in rows)
        content = tag("b", str(field.start)), tag("span", field.label), tag("pre", values)
        boxes.append(
            tag("div", content, style=f"width:{field.width}ch;margin-left:{field.start - column}ch")
        )
        column = field.end + 1
    drawn = tag("pre", _ruler(column - 1)), tag("div", boxes, class_="boxes")
    return unsearched(scrolling(drawn, class_="sheet"))


def _ruler(width: int) -> Markup:
    columns = range(1, min(width, WIDEST_RULER) + 1)
    tens = "".join(f"{column:>10}" for column in columns if column % 10 == 0)
    ticks = "".join("|" if c % 10 == 0 else ":" if c % 5 == 0 else "." for c in columns)
    return tag("span", f"1{tens[1:]}\n{ticks}\n", class_="ruler", aria_hidden="true")


def _rows_of(section: Section, sample: str) -> list[str]:
    """The sample's lines from the section's flag to the next."""
    lines = sample.splitlines()
    flags = [fold(line).strip() for line in lines]
    if section.flag:
        opening = f"[{fold(section.flag)}]"
        lines = lines[flags.index(opening) + 1 :] if opening in flags else []
    return list(takewhile(lambda line: not line.startswith("["), lines))


def _format(item: Item) -> Content:
    return [
        item.format,
        item.unit and f", en {item.unit}",
        quiet(" (opcional)") if item.optional else None,
    ]


def _change(change: FieldChange) -> list[Content]:
    def placed(item: Item | None) -> str:
        return f"columna {item.start}" if isinstance(item, Field) else "sí" if item else "—"

    item = change.after or change.before
    assert item is not None
    mark = {"added": "ins", "removed": "del"}.get(change.kind, "span")
    said = quiet(change.description) if change.kind == "same" else tag("b", change.description)
    return [tag(mark, item.label), placed(change.before), placed(change.after), said]
