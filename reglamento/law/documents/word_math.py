"""Word's equations as LaTeX, since their bare text would lose fractions and indices."""

from reglamento.law.documents.word_xml import Element, local_name

_M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_OPERATORS = {"∑": r"\sum", "∏": r"\prod", "∫": r"\int"}
_WRAPPERS = {"num": r"\frac{%s}", "den": "{%s}", "sub": "_{%s}", "sup": "^{%s}", "deg": "[%s]"}


def latex(element: Element) -> str:
    name = local_name(element)
    if name == "t":
        return str(element.text or "")
    if name in ("del", "moveFrom") or name.endswith("Pr"):
        return ""
    if name == "d":
        separator = _symbol(element, "sepChr", "|")
        inside = separator.join(map(latex, element.findall(f"{_M}e")))
        return _symbol(element, "begChr", "(") + inside + _symbol(element, "endChr", ")")
    inside = "".join(map(latex, element))
    if name == "nary":
        operator = _symbol(element, "chr", "∫")
        return f"{_OPERATORS.get(operator, operator)} {inside}"
    if name == "rad":
        return rf"\sqrt{inside}"
    if name == "e" and local_name(element.getparent()) == "rad":
        return f"{{{inside}}}"
    return _WRAPPERS.get(name, "%s") % inside if inside else ""


def _symbol(element: Element, name: str, default: str) -> str:
    found = element.find(f"{_M}{local_name(element)}Pr/{_M}{name}")
    return default if found is None else str(found.get(f"{_M}val", default))
