"""A page being written: Markdown headings, with blocks of HTML between them."""

import json
import posixpath
import re
from typing import Any

from markupsafe import Markup, escape

from reglamento.core.text import printable
from reglamento.law import ids
from reglamento.site import addresses, names
from reglamento.site.corpus import Corpus
from reglamento.site.markup import Content, html, tag

ABSENT_NOTE = "Este texto se cita, pero no está en las fuentes."


_UNSEARCHED = re.compile(r"<[^>]* data-search-exclude=")
_HELD = re.compile(r"<!--held ([0-9]+)-->")


class Page:
    def __init__(
        self, corpus: Corpus, address: str, title: str, heading: Content = None, **meta: Any
    ) -> None:
        self.corpus, self.address, self.title = corpus, address, title
        self.short_title: str | None = None
        """For the navigation, where the title is too long."""
        self.attachments: dict[str, str] = {}
        """Files to download, by address."""
        self._held: list[str] = []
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
        for block in filter(None, map(html, blocks)):
            if _UNSEARCHED.match(block):
                self._held.append(block)
                self._blocks.append(f"<!--held {len(self._held) - 1}-->")
            else:
                self._blocks.append(block)

    def completed(self, rendered: str) -> str:
        """Put back the blocks that search ignores. They are most of the site, so they are held
        out of the Markdown, where it and the indexer would each parse them to no purpose.
        """
        return _HELD.sub(lambda mark: self._held[int(mark[1])], rendered)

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
        entry = self.corpus.specification.entry_covering(provision)
        text = text or (
            names.short_name(entry) if entry and entry.id == provision else names.numeral(provision)
        )
        if address := self.corpus.address_of(provision):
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
