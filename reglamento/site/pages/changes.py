"""What an instrument does to one provision: the redline, and the results that move."""

from collections.abc import Iterator

from markupsafe import Markup

from reglamento.law.behaviour import BehaviourChange
from reglamento.law.changes import Change
from reglamento.law.redline import redline
from reglamento.site.markup import Content, badge, quiet, table, tag
from reglamento.site.page import Page
from reglamento.site.prose import Prose, passages
from reglamento.site.values import on_a_line

MOST_DATA_SHOWN = 240


def legend() -> Markup:
    marks = tag("del", "tachado lo que se quita"), " y ", tag("ins", "subrayado lo que se añade")
    return tag("p", "Va ", marks, ".", class_="redline legend", data_search_exclude=True)


def comparison(page: Page, change: Change) -> Iterator[Content]:
    """The redline; where the earlier wording is lacking, or there was none, the new one."""
    prose, official = Prose(page, [change.id]), change.basis == "official"
    if change.action == "renumber":
        number = ["El número nuevo es ", page.cite(change.new_id), "."]
        yield tag("p", number if change.new_id else "El documento no da el número nuevo.")
    if change.before and change.after is not None:
        compared = (
            change.redline if official else redline(*map(_unwrapped, (change.before, change.after)))
        )
        same = "La redacción no cambia." if official else "El cambio no altera el resumen."
        yield panel(
            official, prose.redline(compared), None if compared.changed else tag("p", quiet(same))
        )
    elif change.after:
        yield panel(official, (prose.wording if official else prose.restatement)(change.after))
    elif change.action == "delete":
        yield tag("p", quiet("El texto eliminado no está en las fuentes."))


def against_proposal(page: Page, change: Change) -> Markup:
    if (compared := change.against_proposal) is None:
        return Markup()
    return panel(
        True, Prose(page, [change.id]).redline(compared), caption="De lo propuesto a lo acordado"
    )


def behaviour(page: Page, instrument_id: str, provision: str) -> Markup:
    found = [b for b in page.corpus.behaviour[instrument_id] if b.provision == provision]
    if not found:
        return Markup()
    proposal = page.corpus.specification.is_proposal(instrument_id)
    headings = ["Caso", "Antes", "Con la propuesta" if proposal else "Después", "Efecto"]
    rows = (_row(page, b) for b in sorted(found, key=lambda b: not b.changed))
    caption = tag("p", "Efecto en los resultados, con datos inventados", class_="caption")
    return tag("div", caption, table(headings, rows, "behaviour"), data_search_exclude=True)


def panel(official: bool, *content: Content, caption: str | None = None) -> Markup:
    """A passage under a label that says whose words they are."""
    label = tag(
        "p",
        caption or ("Texto oficial" if official else "Resumen no oficial"),
        class_="caption",
        data_search_exclude=True,
    )
    return tag("div", label, content, class_="passage official" if official else "passage restated")


def _row(page: Page, change: BehaviourChange) -> list[Content]:
    spelled = page.corpus.spelled
    given = on_a_line(change.given, spelled)
    data = tag("p", quiet(given)) if len(given) <= MOST_DATA_SHOWN else None
    before, after = spelled.within(change.before), spelled.within(change.after)
    if change.changed:
        return [[tag("p", change.example), data], before, tag("b", after), badge("cambia", "moved")]
    return [[tag("p", change.example), data], before, after, quiet("igual")]


def _unwrapped(restatement: str) -> str:
    """A redline takes one paragraph on each line."""
    return "\n".join(passages(restatement))
