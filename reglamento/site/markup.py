"""HTML elements in which text stays text, and which Markdown leaves as they are."""

from collections.abc import Iterable
from itertools import compress
from typing import TypeAlias

from markupsafe import Markup, escape

from reglamento.core.text import printable

Content: TypeAlias = "str | Iterable[Content] | None"

_VOID = ("input", "br")
_INERT = str.maketrans({character: f"&#{ord(character)};" for character in "\n\r\t\\`*_[]{}|$"})


def tag(name: str, /, *content: Content, **attributes: object) -> Markup:
    """One element on one line. `class_` is `class` and `aria_label` is `aria-label`.

    An attribute that is None or False is left out. Only `Markup` is taken for HTML.
    """
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{"" if value is True else _text(str(value))}"'
        for key, value in attributes.items()
        if value is not None and value is not False
    )
    closing = "" if name in _VOID else f"{html(content)}</{name}>"
    return Markup(f"<{name}{written}>{closing}")


def html(content: Content) -> Markup:
    if isinstance(content, Markup):
        return content
    return Markup(_text(content) if isinstance(content, str) else "".join(map(html, content or ())))


def joined(items: Iterable[Content], separator: str = ", ") -> Markup:
    return html(separator).join(html(item) for item in items if item)


def bullets(items: Iterable[Content], class_: str | None = None) -> Markup:
    listed = [tag("li", item) for item in items]
    return tag("ul", listed, class_=class_) if listed else Markup()


def facts(pairs: Iterable[tuple[Content, Content]], class_: str = "facts") -> Markup:
    """Names with their values. A name whose value is empty is left out."""
    rows = [
        (tag("dt", name), " ", tag("dd", text), " ")
        for name, value in pairs
        if (text := html(value))
    ]
    return tag("dl", rows, class_=class_) if rows else Markup()


def table(headings: Iterable[Content], rows: Iterable[Iterable[Content]], kind: str = "") -> Markup:
    """A column with nothing in it is left out, and so is a table with no rows."""
    cells = [list(map(html, row)) for row in rows]
    if not cells:
        return Markup()
    used = list(map(any, zip(*cells, strict=True)))
    head = table_row(compress(headings, used), "th")
    body = (table_row(compress(row, used)) for row in cells)
    return scrolling(tag("table", tag("thead", head), tag("tbody", body), class_=f"data {kind}"))


def table_row(cells: Iterable[Content], name: str = "td") -> Markup:
    """The spaces keep the cells' words apart in the search index."""
    return tag("tr", ((tag(name, cell), " ") for cell in cells))


def unsearched(*content: Content) -> Markup:
    """What repeats another page, or would only bury the search's real answers."""
    inner = html(content)
    return inner and tag("div", inner, data_search_exclude=True)


def scrolling(*content: Content, class_: str = "") -> Markup:
    """What may be wider than the page, and then scrolls on its own."""
    return tag("div", content, class_=f"scrolling {class_}".strip())


def folded(summary: Content, *content: Content) -> Markup:
    return tag("details", tag("summary", summary), content, data_search_exclude=True)


def notice(*content: Content, warning: bool = False) -> Markup:
    kind = "notice warning" if warning else "notice"
    return tag("p", content, class_=kind, data_search_exclude=True)


def quiet(*content: Content) -> Markup:
    return tag("span", content, class_="quiet")


def badge(text: str, kind: str) -> Markup:
    return tag("span", text, class_=f"badge {kind}")


def _text(text: str) -> str:
    return str(escape(printable(text))).translate(_INERT)
