"""Small readers of WordprocessingML elements."""

from typing import Any, TypeAlias

Element: TypeAlias = Any
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def local_name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def setting(element: Element, path: str) -> str | None:
    """The value at a path such as `pPr/pStyle`: empty if it has none, None if it is absent."""
    found = element.find("/".join(W + step for step in path.split("/")))
    return None if found is None else str(found.get(f"{W}val", ""))


def is_on(element: Element, path: str) -> bool:
    return setting(element, path) not in (None, "0", "false", "off")
