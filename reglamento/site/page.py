"""A page being written: Markdown headings, with blocks of HTML between them."""

import json
import posixpath
from typing import Any

from markupsafe import Markup, escape

from reglamento.core.text import printable
from reglamento.law import ids
from reglamento.site import addresses, names
from reglamento.site.corpus import Corpus
from reglamento.site.markup import Content, html, tag

ABSENT_NOTE = "Este texto se cita, pero no está en las fuentes."


class Page:
    def __init__(
        self, corpus: Corpus, address: str, title: str, heading: Content = None, **meta: Any
    ) -> None:
        self.corpus, self.address, self.title = corpus, address, title
        self.short_title: str | None = None
        """For the navigation, where the title is too long."""
        self.attachments: dict[str, str] = {}
        """Files to download, by address."""
        self._meta = {"title": as_title(title), **meta}
        self._blocks = [f"# {html(heading or title)} {{#titulo}}"]

    @property
    def source(self) -> str:
        return f"{self.address.removesuffix('.html')}.md"

    @property
    def markdown(self) -> str:
        front_matter = f"---\n{json.dumps(self._meta, ensure_ascii=False)}\n---"
        return "\n\n".join([front_matter, *self._blocks]) + "\n"

    def heading(self, level: int, text: Content, anchor: str, *, searched: bool = True) -> None:
        attributes = f"#{anchor}" if searched else f"#{anchor} data-search-exclude"
        self._blocks.append(f"{'#' * level} {html(text)} {{{attributes}}}")

    def add(self, *blocks: Content) -> None:
        """Each block is made of block elements, such as `p`, `div` or `table`."""
        self._blocks += filter(None, map(html, blocks))

    def paragraph(self, *content: Content, class_: str | None = None) -> None:
        self.add(tag("p", content, class_=class_))

    def href(self, address: str) -> str:
        target, mark, anchor = address.partition("#")
        if target == self.address and anchor:
            return mark + anchor
        return (
            posixpath.relpath(f"/{target}", posixpath.dirname(f"/{self.address}")) + mark + anchor
        )

    def link(self, address: str, *content: Content, **attributes: object) -> Markup:
        return tag("a", content, href=self.href(address), **attributes)

    def cite(self, provision: str | None, text: Content = None) -> Markup:
        """A link to a provision, or a mark that says that it is absent."""
        if provision is None:
            return tag("span", text, class_="absent", title=ABSENT_NOTE)
        text = text or names.numeral(provision)
        if address := self.corpus.address_of(provision):
            entry = self.corpus.specification.entry_covering(provision)
            return self.link(address, text, title=entry and entry.title)
        if provision in self.corpus.cited_by:
            return self.link(addresses.absent(provision), text, class_="absent", title=ABSENT_NOTE)
        return self.cite(None, text)

    def cite_in_full(self, provision: str, *, near: str | None = None) -> Markup:
        """Numeral and title, and the regulation unless it is that of the provision `near`."""
        entry = self.corpus.specification.entry_covering(provision)
        regulation = self.corpus.regulation_of(provision)
        whose = regulation.short_title if regulation else ids.regulation_of(provision)
        same = near and ids.regulation_of(near) == ids.regulation_of(provision)
        numeral = names.numeral(provision) if same else f"{whose}, {names.numeral(provision)}"
        return self.cite(provision, [tag("b", numeral), entry and f" {entry.title}"])


def as_title(text: str) -> str:
    """The theme writes the titles of pages and of the navigation unescaped."""
    return str(escape(printable(" ".join(text.split()))))
