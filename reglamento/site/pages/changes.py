"""What an instrument does to one provision: the redline, and the results that move."""

import re
from collections.abc import Iterator

from markupsafe import Markup

from reglamento.law.behaviour import BehaviourChange
from reglamento.law.changes import Change
from reglamento.law.redline import Redline, redline
from reglamento.law.schema import Instrument
from reglamento.site import addresses, names
from reglamento.site.markup import Content, badge, joined, quiet, table, tag, unsearched
from reglamento.site.page import Page
from reglamento.site.paragraphs import divided_like
from reglamento.site.prose import Prose, passages
from reglamento.site.values import on_a_line

MOST_DATA_SHOWN = 240
PROPOSED = "Texto de la propuesta"

_CAPTIONS = {True: "Texto oficial", False: "Resumen no oficial"}
_BETWEEN_FIELDS = re.compile(r"; (?![^(]*\))")
_DASH = re.compile(r"^- (\w{1,3}\) )?", re.MULTILINE)


def legend() -> Markup:
    marks = tag("del", "tachado lo que se quita"), " y ", tag("ins", "subrayado lo que se añade")
    return tag("p", "Va ", marks, ".", class_="redline legend", data_search_exclude=True)


def action(instrument: Instrument, change: Change) -> str:
    return names.action(change.action, proposed=instrument.standing == "proposal")


def earlier_lacking(change: Change) -> str | None:
    lacking = change.before is None and change.action != "add"
    return " La redacción anterior no está en las fuentes." if lacking else None


def comparison(page: Page, instrument: Instrument, change: Change) -> Iterator[Content]:
    """The redline; where the earlier wording is lacking, or there was none, the new one."""
    prose, official = Prose(page, [change.id]), change.basis == "official"
    proposed = instrument.standing == "proposal"
    if change.action == "renumber" and official:
        number = ["El número nuevo es ", change.new_id and page.cite(change.new_id), "."]
        yield tag("p", number if change.new_id else "El documento no da el número nuevo.")
    if change.before and change.after is not None:
        caption = f"{_CAPTIONS[official]}, con los cambios{' propuestos' * proposed}"
        compared = (_of_wordings if official else _of_restatements)(change.before, change.after)
        same = "La redacción no cambia." if official else "El cambio no altera el resumen."
        remark = None if compared.changed else tag("p", quiet(same))
        yield panel(official, prose.redline(compared), remark, caption=caption)
        if any(block.kind == "row" and block.marks - {"kept"} for block in compared.blocks):
            yield _caution_on_tables(page, change)
    elif change.after:
        written = (prose.wording if official else prose.restatement)(change.after)
        yield panel(official, written, caption=PROPOSED if proposed and official else None)


def against_proposal(page: Page, change: Change) -> Markup:
    if (compared := change.against_proposal) is None:
        return Markup()
    return panel(
        True, Prose(page, [change.id]).redline(compared), caption="De lo propuesto a lo acordado"
    )


def examples_of(page: Page, instrument: Instrument, change: Change) -> list[BehaviourChange]:
    """Those whose result moves come first."""
    own = (b for b in page.corpus.behaviour[instrument.id] if b.provision == change.id)
    return sorted(own, key=lambda example: not example.changed)


def behaviour(page: Page, instrument: Instrument, change: Change) -> Markup:
    rows = [_row(page, example) for example in examples_of(page, instrument, change)]
    if not rows:
        return Markup()
    after = "Con la propuesta" if instrument.standing == "proposal" else "Después"
    compared = table(["Caso", "Antes", after, "Efecto"], rows, "behaviour")
    caption = tag("p", "Efecto en los resultados, con datos inventados", class_="caption")
    return unsearched(caption, compared)


def panel(official: bool, *content: Content, caption: str | None = None) -> Markup:
    """A passage under a label that says whose words they are."""
    label = tag("p", caption or _CAPTIONS[official], class_="caption", data_search_exclude=True)
    return tag("div", label, content, class_="passage official" if official else "passage restated")


def _caution_on_tables(page: Page, change: Change) -> Markup:
    forms = (form for form in page.corpus.forms.values() if form.provision == change.id)
    links = joined(page.link(addresses.form(form.id), form.title) for form in forms)
    return tag(
        "p",
        "Las tablas se comparan tal como vienen en la copia: un título cortado, una celda "
        "corrida o una errata del escaneo también se marcan como cambio.",
        links and [" Véase la comparación campo por campo en ", links, "."],
        class_="quiet",
        data_search_exclude=True,
    )


def _row(page: Page, change: BehaviourChange) -> list[Content]:
    spelled = page.corpus.spelling_of(change.provision)
    given = on_a_line(change.given, spelled)
    data = tag("p", quiet(given)) if len(given) <= MOST_DATA_SHOWN else None
    before, after = (
        _BETWEEN_FIELDS.split(names.with_dates(spelled.within(result), short=True))
        for result in (change.before, change.after)
    )
    return [
        [tag("p", change.example), data],
        (tag("p", field) for field in before),
        (tag("p", field if field in before else tag("b", field)) for field in after),
        badge("cambia", "moved") if change.changed else quiet("igual"),
    ]


def _of_wordings(before: str, after: str) -> Redline:
    return redline(divided_like(before, after), after)


def _of_restatements(before: str, after: str) -> Redline:
    """A redline takes one paragraph on each line."""
    old, new = ("\n".join(passages(text)) for text in (before, after))
    return redline(*(_DASH.sub(lambda item: item[1] or "• ", text) for text in (old, new)))
