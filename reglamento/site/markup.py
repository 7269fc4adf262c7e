"""HTML elements in which text stays text, and which Markdown leaves as they are."""

from collections.abc import Iterable
from typing import TypeAlias

from markupsafe import Markup, escape

Content: TypeAlias = "str | Iterable[Content] | None"

_VOID = ("input", "br")
_INERT = str.maketrans({character: f"&#{ord(character)};" for character in "\n\r\\`*_[]{}|$"})


def tag(name: str, /, *content: Content, **attributes: object) -> Markup:
    """One element on one line. `class_` is `class` and `aria_label` is `aria-label`.

    An attribute that is None or False is left out. Only `Markup` is taken for HTML.
    """
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{"" if value is True else _text(str(value))}"'
        for key, value in attributes.items()
        if value is not None and value is not False
    )
    closing = "" if name in _VOID else f"{_joined(content)}</{name}>"
    return Markup(f"<{name}{written}>{closing}")


def _joined(content: Content) -> str:
    if isinstance(content, Markup):
        return str(content)
    return _text(content) if isinstance(content, str) else "".join(map(_joined, content or ()))


def _text(text: str) -> str:
    return str(escape(text)).translate(_INERT)
