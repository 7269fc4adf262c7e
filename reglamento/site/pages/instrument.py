"""The list of instruments, and the printable dossier of each."""

from collections import Counter
from datetime import date

from markupsafe import Markup

from reglamento.core.labels import BEFORE
from reglamento.core.text import counted
from reglamento.law.changes import Change
from reglamento.law.schema import Instrument
from reglamento.site import addresses, names
from reglamento.site.corpus import Corpus
from reglamento.site.markup import Content, bullets, facts, quiet, table, tag, unsearched
from reglamento.site.page import Page
from reglamento.site.pages import changes, labels
from reglamento.site.pages.doubts import add_doubts
from reglamento.site.pages.functions import formulas, link_to_rule
from reglamento.site.remarks import in_spanish
from reglamento.site.rule_names import variables_of


def instruments_table(page: Page) -> Markup:
    rows = (
        [
            page.link(addresses.instrument(instrument.id), tag("b", instrument.title)),
            [tag("p", regulation.short_title), tag("p", quiet(regulation.country))],
            labels.standing(instrument),
            instrument.summary,
        ]
        for regulation in page.corpus.regulations
        for instrument in regulation.instruments
    )
    return table(["Instrumento", "Modifica", "Situación", "Qué se sabe"], rows, "stacked")


def instruments_page(corpus: Corpus) -> Page:
    page = Page(corpus, addresses.INSTRUMENTS, "Modificaciones", hide=["toc"])
    page.paragraph(
        "Cada instrumento tiene un expediente que se puede imprimir: qué cambia, la comparación "
        "palabra por palabra, las fórmulas que toca, los resultados que se mueven y sus dudas.",
        class_="lead",
    )
    page.add(instruments_table(page))
    return page


def dossier(corpus: Corpus, instrument: Instrument) -> Page:
    address = addresses.instrument(instrument.id)
    page = Page(corpus, address, instrument.title, short_toc=True, hide=["navigation"])
    found = corpus.changes[instrument.id]
    _add_summary(page, instrument, found)
    page.heading(2, "Qué cambia", "cambios", searched=False)
    rows = (_row(page, instrument, change) for change in found)
    headings = ["Numeral", "Título", "Acción", "Ejemplos que cambian"]
    page.add(unsearched(table(headings, rows, "touched stacked")))
    _add_reading(page, instrument)
    _add_redlines(page, instrument, found)
    _add_proposal(page, instrument, found)
    _add_rules(page, instrument)
    touched = corpus.specification.touched_by(instrument.id)
    add_doubts(page, corpus.doubts_on(*(entry.id for entry in touched)))
    return page


def _add_summary(page: Page, instrument: Instrument, found: list[Change]) -> None:
    regulation = page.corpus.specification.amended_by(instrument.id)
    actions = Counter(changes.action(instrument, change) for change in found).most_common()
    tally = ", ".join(f"{action} {count}" for action, count in actions).replace(", propone ", ", ")
    in_force = "No consta" if instrument.standing == "adopted" else None
    amended = page.link(addresses.regulation(regulation.id), regulation.title)
    known: list[tuple[str, Content]] = [
        ("Norma", [amended, f" ({regulation.country})"]),
        ("Situación", labels.standing(instrument)),
        ("Fecha", _date(instrument.dated) or "No consta"),
        ("Notificación", _date(instrument.notified)),
        ("Entrada en vigor", _date(instrument.in_force) or in_force),
        ("Disposiciones", f"{len(found)} ({tally})" if found else "Ninguna"),
    ]
    button = tag("button", "Imprimir el expediente", type="button", class_="md-button print")
    page.add(instrument.summary and tag("p", instrument.summary, class_="lead"), facts(known))
    page.add(labels.unreviewed(), tag("p", button, data_search_exclude=True))


def _date(day: date | None) -> str | None:
    return names.long_date(day) if day else None


def _row(page: Page, instrument: Instrument, change: Change) -> list[Content]:
    entry = page.corpus.specification.entry_covering(change.id)
    examples = changes.examples_of(page, instrument, change)
    moved = sum(example.changed for example in examples)
    return [
        names.numeral(change.id),
        page.link(
            f"{page.address}#{addresses.anchor(change.id)}", entry.title if entry else "Sin ficha"
        ),
        changes.action(instrument, change),
        f"{moved} de {len(examples)}" if examples else None,
    ]


def _add_reading(page: Page, instrument: Instrument) -> None:
    """What the reader of the document could not understand, or found odd."""
    amendment = page.corpus.sources.amendments.get(instrument.id)
    if not amendment or not (amendment.unread or amendment.warnings):
        return
    page.heading(2, "Avisos sobre el documento", "avisos", searched=False)
    page.paragraph("El programa que lee el documento señala estos pasajes.")
    remarks = sorted((*amendment.unread, *amendment.warnings), key=lambda remark: remark.line)
    unread = tag("b", "No se entendió. ")
    rows: list[list[Content]] = [
        [str(r.line), r.text, [unread if r in amendment.unread else None, in_spanish(r.reason)]]
        for r in remarks
    ]
    page.add(table(["Línea", "Pasaje", "Motivo"], rows))


def _add_redlines(page: Page, instrument: Instrument, found: list[Change]) -> None:
    page.heading(2, "Cambio por cambio", "comparacion", searched=False)
    if instrument.id not in page.corpus.sources.amendments:
        how = labels.sources_not_loaded(page)
        page.paragraph(how, ": aquí se muestran y se comparan los resúmenes no oficiales.")
    if any(change.before for change in found):
        page.add(changes.legend())
    for change in found:
        entry = page.corpus.specification.entry_covering(change.id)
        title = (
            labels.provision_heading(entry)
            if entry and entry.id == change.id
            else names.numeral(change.id)
        )
        page.heading(3, title, addresses.anchor(change.id), searched=False)
        said = [
            f"Se {changes.action(instrument, change)}.",
            changes.earlier_lacking(change),
            " ",
            entry
            and tag("span", page.cite(change.id, "Abrir la ficha"), ".", class_="screen-only"),
        ]
        page.paragraph(said, class_="quiet")
        page.add(unsearched(changes.comparison(page, instrument, change)))
        page.add(changes.behaviour(page, instrument, change))


def _add_proposal(page: Page, instrument: Instrument, found: list[Change]) -> None:
    amendment = page.corpus.sources.amendments.get(instrument.id)
    if not (amendment and amendment.recited):
        return
    page.heading(2, "Lo acordado frente a lo propuesto", "propuesta", searched=False)
    differing = [change for change in found if change.proposed is not None]
    page.paragraph(
        "Los considerandos reproducen una propuesta, pero solo rige la parte resolutiva. ",
        f"Difieren en {counted(len(differing), 'disposición', 'disposiciones')}. ",
        "Alguna diferencia puede ser un error del escaneo." if differing else None,
    )
    for change in differing:
        anchor = f"propuesta-{addresses.anchor(change.id)}"
        page.heading(3, names.numeral(change.id), anchor, searched=False)
        page.add(changes.against_proposal(page, change))


def _add_rules(page: Page, instrument: Instrument) -> None:
    corpus = page.corpus
    touched = {
        rule: entry
        for entry in corpus.specification.touched_by(instrument.id)
        for rule in corpus.registry.serving(entry.id)
        if instrument.id in rule.versions
        and corpus.address_of(rule.provision) == corpus.address_of(entry.id)
    }
    forms = [
        f
        for f in corpus.forms.values()
        if any(v.version.removeprefix(BEFORE) == instrument.id for v in f.versions)
    ]
    if touched:
        page.heading(2, "Fórmulas y reglas que toca", "formulas", searched=False)
        page.paragraph(
            "Así las calcula el código. Las que la norma no imprime se deducen de su texto."
        )
    decisions = []
    for rule, entry in touched.items():
        name = [link_to_rule(page, rule), " ", quiet(f"({names.numeral(rule.provision)})")]
        if typeset := list(formulas(page, rule, variables_of(rule, entry, corpus.specification))):
            page.add(tag("div", tag("p", name), typeset, class_="together"))
        else:
            decisions.append(name)
    if decisions:
        page.add(tag("p", "Decisiones y plazos:"), bullets(decisions, "columns"))
    if forms:
        page.heading(2, "Formularios que toca", "formularios", searched=False)
        page.add(bullets(page.link(addresses.form(form.id), form.title) for form in forms))
