"""LaTeX as MathML, rebuilt from a list of harmless elements so that it cannot carry markup."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markupsafe import Markup

from reglamento.site.markup import Content, scrolling, tag

MAX_LENGTH = 10_000

_TOKENS = {"mi", "mn", "mo", "mtext"}
_LAYOUTS = {"mfrac", "msqrt", "mroot", "mspace", "mstyle", "mtable", "mtr", "mtd"}
_SCRIPTS = {"msub", "msup", "msubsup", "munder", "mover", "munderover"}
_ATTRIBUTES = {"accent", "displaystyle", "fence", "form", "mathvariant", "stretchy", "width"}
_PLAIN_VALUE = re.compile(r"[a-z-]+|[0-9](\.[0-9]+)?em")
_CHARACTER = re.compile(r"&#x(0[0-9A-Ca-c][0-9A-Fa-f]{3}|0[EeFf][0-9A-Fa-f]{3}|1[0-9A-Fa-f]{4});")
# The converter gives each letter its own element, which spaces out a name such as CVNC.
_NAME = re.compile(
    r"(\\(?:text|math|begin|end)[a-z]*\s*\{[^{}]*\}|\\[A-Za-z]+|[_^]\w)|([^\W\d_][^\W_]+)"
)


_STRUCTURE = re.compile(
    r"(?P<opens>\{|\\left\b|\\begin\b)|(?P<closes>\}|\\right\b|\\end\b)"
    r"|(?P<operator>(?<!=) (?:\+|-|\\times) )"
)


@lru_cache(maxsize=4096)
def mathml(latex: str, *, block: bool = False) -> Markup:
    """One `<math>` element on one line. LaTeX that cannot be read is shown as it was typed."""
    source = latex.strip().removeprefix("$$").removesuffix("$$")
    try:
        if len(source) > MAX_LENGTH:
            raise OverflowError
        root = convert_to_element(_NAME.sub(lambda m: m[1] or rf"\text{{{m[2]}}}", source))
        content: Content = [_rebuilt(child) for child in root]
    except Exception:  # The converter's errors share no base.
        content = tag("mtext", source)
    return tag("math", content, display="block" if block else None)


def displayed(latex: str) -> Markup:
    """A formula on lines of its own."""
    return scrolling(mathml(latex, block=True), class_="formula")


def equalities(*sides: str) -> Markup:
    """Browsers never break a formula, so this is a row of short ones, which wraps."""
    written = (
        tag("div", (mathml(part, block=True) for part in _parts(side))) for side in _equated(sides)
    )
    return scrolling(written, class_="equalities")


def _equated(sides: Sequence[str]) -> list[str]:
    return [sides[0], *(f"{{}}= {side}" for side in sides[1:])]


def _parts(latex: str) -> Iterator[str]:
    """Cut before each operator that no bracket or brace encloses."""
    depth = start = 0
    for mark in _STRUCTURE.finditer(latex):
        depth += bool(mark["opens"]) - bool(mark["closes"])
        if mark["operator"] and not depth:
            yield "{}" * bool(start) + latex[start : mark.start()]
            start = mark.start()
    yield "{}" * bool(start) + latex[start:]


def _rebuilt(element: Element) -> Markup:
    known = element.tag in _TOKENS | _LAYOUTS | _SCRIPTS
    attributes = {
        name: value
        for name, value in element.items()
        if name in _ATTRIBUTES and _PLAIN_VALUE.fullmatch(value)
    }
    if element.tag in _TOKENS:
        text = _CHARACTER.sub(lambda code: chr(int(code[1], 16)), element.text or "")
        if text == ";":
            return tag("mo", text)
        return tag(element.tag, "∗" if text == "*" else text, **attributes)
    if element.tag == "mrow" and not len(element):
        return tag("mi")  # An empty row would leave the operator after it unspaced.
    return tag(element.tag if known else "mrow", map(_rebuilt, element), **attributes)
