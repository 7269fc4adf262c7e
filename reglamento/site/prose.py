"""Wordings, restatements and redlines as HTML, with their citations and terms linked."""

import re
from collections.abc import Iterator, Sequence
from html import unescape
from itertools import groupby

from markupsafe import Markup

from reglamento.law import ids
from reglamento.law.operations import ELISION
from reglamento.law.redline import Redline, to_html
from reglamento.law.redline.compare import kind_of_line
from reglamento.law.redline.latex import INLINE_FORMULA
from reglamento.site import addresses
from reglamento.site.citations import Citations
from reglamento.site.markup import Content, bullets, html, scrolling, table_row, tag
from reglamento.site.page import Page
from reglamento.site.typeset import displayed, mathml
from reglamento.site.vocabulary import Term

_ITEM_LABEL = re.compile(
    r"(?:\(?(?:[a-zA-Zñ]|[ivx]{1,5}|[0-9]{1,2})\)|(?:[a-zñ]|[ivx]{1,5})\.|[-•]) "
)
_OWN_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)*\.?(?= |$)")


def passages(restatement: str) -> list[str]:
    """Blank lines part paragraphs, and a line that starts with `- ` is an item."""
    parts = re.split(r"\n\s*\n|\n(?= *- )", restatement)
    return [" ".join(part.split()) for part in parts if part.strip()]


class Prose:
    """Writes passages `about` some provisions. Each term is marked the first time that it comes."""

    def __init__(self, page: Page, about: Sequence[str]) -> None:
        self._page, self._about = page, about
        self._citations = Citations(page.corpus, about)
        self._vocabulary = page.corpus.vocabularies.get(ids.regulation_of(about[0]))
        self.terms: list[Term] = []

    def line(self, text: str) -> Markup:
        marks: list[tuple[int, int, Content]] = []
        for start, end, provision in self._citations.within(text):
            if not provision or self._page.corpus.address_of(provision) != self._page.address:
                marks.append((start, end, self._page.cite(provision, text[start:end])))
        for start, end, term in self._vocabulary.within(text) if self._vocabulary else ():
            if term not in self.terms and term.provision not in self._about:
                self.terms.append(term)
                marks.append((start, end, self._term(term, text[start:end])))
        pieces: list[Content] = []
        position = 0
        for start, end, mark in sorted(marks, key=lambda mark: mark[:2]):
            if start >= position:
                pieces += [text[position:start], mark]
                position = end
        return html([pieces, text[position:]])

    def restatement(self, text: str) -> Markup:
        blocks: list[Content] = []
        for is_list, run in groupby(passages(text), lambda part: part.startswith("- ")):
            if is_list:
                blocks += self._items([item.removeprefix("- ") for item in run])
            else:
                blocks += (tag("p", self.line(paragraph)) for paragraph in run)
        return html(blocks)

    def wording(self, text: str) -> Markup:
        """Official wording, which has a paragraph, a table row or a formula on each line."""
        blocks: list[Content] = []
        for kind, lines in groupby(filter(str.strip, text.split("\n")), kind_of_line):
            if kind == "row":
                cells = (map(self._with_formulas, line.split("\t")) for line in lines)
                blocks.append(scrolling(tag("table", map(table_row, cells), class_="printed")))
            else:
                blocks += map(displayed if kind == "formula" else self._paragraph, lines)
        return html(blocks)

    def redline(self, redline: Redline) -> Markup:
        """The shared rendering, with links put into the text between its tags."""
        written = to_html(redline).replace("\n", "").replace("<table>", '<table class="printed">')
        written = written.replace("<table", '<div class="scrolling"><table')
        parts = re.split("(<[^>]+>)", written.replace("</table>", "</table></div>"))
        return html(Markup(p) if p.startswith("<") else self._struck(p) for p in parts if p)

    def _struck(self, escaped: str) -> Content:
        text = unescape(escaped)
        own = _OWN_NUMBER.match(text)
        if own and f"/{own[0].rstrip('.')}/" in f"{self._about[0]}/":
            return [own[0], self.line(text[own.end() :])]
        return self.line(text)

    def _items(self, items: list[str]) -> Iterator[Markup]:
        if all(map(_ITEM_LABEL.match, items)):
            yield from map(self._paragraph, items)
        else:
            yield bullets(map(self.line, items))

    def _paragraph(self, text: str) -> Markup:
        if text.strip() == ELISION:
            return tag("p", text, class_="quiet", title="El documento omite aquí lo que no cambia.")
        if label := _ITEM_LABEL.match(text):
            rest = self._with_formulas(text[label.end() :])
            return tag("p", tag("span", label[0], class_="label"), rest, class_="item")
        if number := _OWN_NUMBER.match(text):
            return tag("p", tag("b", number[0]), self._with_formulas(text[number.end() :]))
        return tag("p", self._with_formulas(text))

    def _with_formulas(self, text: str) -> Markup:
        parts = enumerate(INLINE_FORMULA.split(text))
        return html(mathml(part) if position % 2 else self.line(part) for position, part in parts)

    def _term(self, term: Term, text: str) -> Markup:
        if term.provision is None:
            return tag("abbr", text, title=term.meaning)
        hint = f"{term.name} (resumen no oficial): {term.meaning}"
        return self._page.link(addresses.provision(term.provision), text, class_="term", title=hint)
