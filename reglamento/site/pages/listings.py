"""The table of provisions that a chapter's page and the coverage page share."""

from markupsafe import Markup

from reglamento.core.text import counted
from reglamento.law.schema import Entry
from reglamento.site import addresses, names
from reglamento.site.markup import Content, bullets, table, unsearched
from reglamento.site.page import Page
from reglamento.site.pages import labels
from reglamento.site.pages.functions import link_to_rule


def provisions_table(page: Page, entries: list[Entry], *, with_rules: bool = False) -> Markup:
    corpus = page.corpus

    def row(entry: Entry) -> list[Content]:
        address, doubts = addresses.provision(entry.id), len(corpus.doubts_on(entry.id))
        rules = corpus.registry.serving(entry.id) if with_rules else []
        calculations = bullets((link_to_rule(page, rule) for rule in rules), "quiet")
        return [
            names.numeral(entry.id, within_section=True),
            [page.link(address, entry.title), calculations],
            labels.status(entry),
            page.link(f"{address}#dudas", counted(doubts, "duda")) if doubts else " ",
        ]

    headings = ["Numeral", "Título", "Estado", "Dudas"]
    return unsearched(table(headings, map(row, entries), "provisions stacked"))
