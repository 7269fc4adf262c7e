"""A doubt with its readings, and the register of them all."""

from itertools import groupby

from reglamento.core.text import counted
from reglamento.law import ids
from reglamento.law.schema import Doubt
from reglamento.site import addresses, names
from reglamento.site.corpus import Corpus
from reglamento.site.markup import badge, bullets, facts, folded, joined, quiet, tag
from reglamento.site.page import Page
from reglamento.site.pages import labels
from reglamento.site.prose import Prose


def add_doubts(page: Page, doubts: list[Doubt]) -> None:
    """A section that repeats some of the register's doubts."""
    if doubts:
        page.heading(2, "Dudas", "dudas", searched=False)
        said = "Las lecturas las eligió un modelo de lenguaje; ningún regulador las ha revisado."
        page.add(tag("p", said, class_="quiet", data_search_exclude=True))
    for doubt in doubts:
        _add_doubt(page, doubt, f"duda-{doubt.id}", searched=False)


def _add_doubt(page: Page, doubt: Doubt, anchor: str, *, searched: bool) -> None:
    prose = Prose(page, doubt.provisions)
    question = prose.line(doubt.question)
    readings = (
        tag("li", prose.line(reading.text), " ", badge("aplicada", "adopted"), class_="applied")
        if reading.applied
        else tag("li", prose.line(reading.text))
        for reading in doubt.readings
    )
    details = facts(
        [
            ("Lecturas", tag("ol", readings)),
            ("Por qué", prose.line(doubt.why)),
            ("Efecto", doubt.effect and prose.line(doubt.effect)),
            ("Afecta a", joined(map(page.cite, doubt.provisions), " · ")),
        ]
    )
    page.heading(3, doubt.title, anchor, searched=searched)
    page.add(
        tag("div", tag("p", question), details, class_="doubt", data_search_exclude=not searched)
    )


def register(corpus: Corpus) -> Page:
    page = Page(corpus, addresses.DOUBTS, "Registro de dudas", short_toc=True)
    doubts = corpus.doubts
    measured = sum(doubt.effect is not None for doubt in doubts)
    page.paragraph(
        "Donde un texto calla, se contradice o admite varias lecturas, el cálculo tiene que elegir "
        f"una. El registro recoge {counted(len(doubts), 'duda')}; en {measured}, un ejemplo "
        "muestra el efecto de la elección. La que afecta a varios reglamentos figura una sola vez.",
        class_="lead",
    )
    page.add(labels.unreviewed())
    by_regulation = {
        regulation: list(run)
        for regulation, run in groupby(doubts, lambda d: ids.regulation_of(d.provisions[0]))
    }
    for regulation, own in by_regulation.items():
        items = (
            [
                quiet(names.numeral(doubt.provisions[0])),
                page.link(addresses.doubt(doubt.id), doubt.title),
            ]
            for doubt in own
        )
        summary = f"Índice: {_title(corpus, regulation)} ({len(own)})"
        page.add(folded(summary, bullets(items, "index")))
    for regulation, own in by_regulation.items():
        page.heading(2, _title(corpus, regulation), addresses.anchor(regulation))
        for doubt in own:
            _add_doubt(page, doubt, doubt.id, searched=True)
    return page


def _title(corpus: Corpus, regulation_id: str) -> str:
    regulation = corpus.regulation_of(regulation_id)
    return labels.regulation_title(regulation) if regulation else regulation_id
