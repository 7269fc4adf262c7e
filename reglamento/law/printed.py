"""Read a formula as the law prints it, in LaTeX, into sympy."""

import operator
import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import sympy
from lark import Lark, LarkError, Token, Transformer, Tree

from reglamento.core.errors import InputError, shown
from reglamento.core.symbolic import summed

MAX_LENGTH = 2000
MAX_DEPTH = 20

_DISPLAYED = re.compile(r"\$\$(.+?)\$\$", re.DOTALL)
_NUMBERING = re.compile(
    r"\\q?quad\s*[(\[](?:\\text\{[^{}]*\}|[^\W\d]{2,}\.?|\s)*+(?:\d[\d.]*[a-z]?)?[)\]][\s.,$]*$"
    r"|\\tag\{[^{}]*\}"
)
_ALL_ITEMS = re.compile(
    r"(?<=\\sum)_(?:([a-z])|\{([a-z]+)(?:\s*=\s*1)?\})(?:\^(?:[a-zA-Z]|\{[a-zA-Z]\}))?"
)
_DECIMAL_COMMA = re.compile(r"(?<=[0-9])\{,\}(?=[0-9])")
_LAYOUT = re.compile(r"\s+|\\[,;:! ]|\\left|\\right|\\displaystyle|\\q?quad|\$")

# A sum takes in the rest of the product that it stands in.
_GRAMMAR = r"""
?sum: product | sum "+" product -> add | sum ("-" | "−") product -> subtract
    | ("-" | "−") product -> negate
?product: factors | series | factors _TIMES? series -> multiply
series: "\\sum" INDEX? product
?factors: atom | factors _TIMES? grouped -> multiply | factors _TIMES number -> multiply
    | factors "/" atom -> divide
?atom: grouped | number
?grouped: NAME -> name | "(" sum ")" | "[" sum "]" | "{" sum "}" | "⟨" sum "⟩" -> absolute
    | ("\\frac" | "\\dfrac") "{" sum "}" "{" sum "}" -> divide
    | "\\max" "(" sum ("," | ";") sum ")" -> larger | "\\min" "(" sum ("," | ";") sum ")" -> smaller
number: NUMBER PERCENT?
NAME: /«[0-9]+»/
INDEX: /‹[a-z]+›/
NUMBER: /[0-9]+(\.[0-9]+)?/
PERCENT: "\\%" | "%"
_TIMES: "*" | "\\times" | "\\cdot" | "×" | "·"
"""
_OPERATIONS: dict[str, Callable[..., sympy.Expr]] = {
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
    "negate": operator.neg,
    "absolute": sympy.Abs,
    "larger": sympy.Max,
    "smaller": sympy.Min,
}


def formulas_in(wording: str) -> list[str]:
    return [match[0] for match in _DISPLAYED.finditer(wording)]


def defined_by(latex: str, symbols: Mapping[str, str]) -> str | None:
    """What the left side of a printed equation stands for, if `symbols` says."""
    names = {_bare(printed): name for printed, name in symbols.items()}
    return names.get(_bare(latex).partition("=")[0])


def read_printed(latex: str, meanings: Mapping[str, sympy.Expr]) -> sympy.Expr:
    """The right side of an equation, given what each printed name means."""
    if len(latex) > MAX_LENGTH:
        raise InputError(f"a printed formula may be {MAX_LENGTH} characters long at most")
    text = _ALL_ITEMS.sub(lambda limits: f"‹{limits[1] or limits[2]}›", _NUMBERING.sub("", latex))
    text = _bare(_DECIMAL_COMMA.sub(".", text)).partition("=")[2].rstrip(".,")
    values = {_bare(printed): value for printed, value in meanings.items() if _bare(printed)}
    names = sorted(values, key=len, reverse=True)
    # Commands and indices are matched too, so that a one-letter name is not found inside one.
    pattern = "|".join([*map(re.escape, names), r"(\\(?:d?frac|times|cdot|max|min|sum)|‹[a-z]+›)"])
    text = re.sub(pattern, lambda m: m[1] or f"«{names.index(m[0])}»", text)
    text = re.sub(r"\|([^|]+)\|", r"⟨\1⟩", text)  # A bar does not show whether it opens.
    if _depth(text) > MAX_DEPTH:
        raise InputError(f"a printed formula may nest {MAX_DEPTH} levels at most")
    try:
        tree = _parser().parse(text)
        _refuse_crossed_sums(tree, names)
        return _ToSympy([values[name] for name in names]).transform(tree)
    except (LarkError, RecursionError) as error:
        position = getattr(error, "pos_in_stream", None) or 0
        rest = re.sub(r"«([0-9]+)»", lambda m: names[int(m[1])], text[position:])
        raise InputError(
            f"cannot read the printed formula at {shown(rest, 40)}; is each name under `symbols`?"
        ) from error


def _bare(latex: str) -> str:
    return _LAYOUT.sub("", latex)


def _depth(text: str) -> int:
    depth = deepest = 0
    for character in text:
        depth += (character in "([{") - (character in ")]}")
        deepest = max(deepest, depth)
    return deepest


def _refuse_crossed_sums(tree: Tree[Token], names: list[str]) -> None:
    """Every sum runs over the one index j, which cannot stand for an outer sum's item too."""
    for outer in tree.find_data("series"):
        *index, summand = outer.children
        assert isinstance(summand, Tree)
        for inner in summand.find_data("series"):
            used = (names[int(name.strip("«»"))] for name in inner.scan_values(_is_name))
            indices = {word for name in used for word in re.findall("[A-Za-z]+", name)[1:]}
            own_index = inner.children[:-1] != index
            if inner is summand or (own_index and indices & {str(i).strip("‹›") for i in index}):
                raise InputError("a sum over pairs of items cannot be compared with the code")


def _is_name(token: object) -> bool:
    return isinstance(token, Token) and token.type == "NAME"


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, start="sum", parser="lalr")


class _ToSympy(Transformer[Any, Any]):
    def __init__(self, values: list[sympy.Expr]) -> None:
        super().__init__()
        self._values = values

    def name(self, tokens: list[str]) -> sympy.Expr:
        return self._values[int(tokens[0].strip("«»"))]

    def series(self, children: list[Any]) -> sympy.Expr:
        return summed(children[-1])

    def number(self, tokens: list[str]) -> sympy.Expr:
        digits, *percent = tokens
        return sympy.Rational(str(digits)) / (100 if percent else 1)

    def __default__(self, data: str, children: list[Any], meta: object) -> sympy.Expr:
        return _OPERATIONS[data](*children)
