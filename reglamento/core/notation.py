"""Write a term as plain text or LaTeX, with its operands in the order of the source."""

from collections.abc import Mapping

from reglamento.core.quantities import format_amount
from reglamento.core.terms import (
    Aggregate,
    Binary,
    Cases,
    Comparison,
    Constant,
    Named,
    Term,
    Unary,
    Variable,
)

_SUM, _PRODUCT, _ATOM = range(3)


def as_text(term: Term | Comparison) -> str:
    return _Text().write(term)


def as_latex(term: Term | Comparison, symbols: Mapping[str, str] | None = None) -> str:
    """`symbols` gives the LaTeX for arguments and rules; others are written by name."""
    return _Latex(symbols or {}).write(term)


class _Text:
    least_factor = _ATOM
    signs: Mapping[str, str] = {"+": "+", "-": "−", "*": "×", "/": "/", "<=": "≤", ">=": "≥"}
    calls: Mapping[str, str] = {"max": "máx", "min": "mín", "sum": "Σ", "mean": "promedio"}

    def write(self, term: Term | Comparison) -> str:
        match term:
            case Variable(name) | Named(name):
                return self.name(name)
            case Constant():
                return self.constant(term)
            case Unary("abs", operand):
                return self.absolute(self.write(operand))
            case Unary(_, operand):
                return self.signs["-"] + self.operand(operand, _ATOM)
            case Aggregate(operator, operand):
                return self.calls[operator] + self.bracket(self.write(operand))
            case Binary("max" | "min" as operator, left, right):
                pair = f"{self.write(left)}; {self.write(right)}"
                return self.calls[operator] + self.bracket(pair)
            case Binary():
                return self.arithmetic(term)
            case Comparison(relation, left, right):
                sign = self.signs.get(relation, relation)
                return f"{self.write(left)} {sign} {self.write(right)}"
            case Cases():
                return self.cases(term)

    def arithmetic(self, term: Binary) -> str:
        least_left, least_right = {
            "+": (_SUM, _PRODUCT),
            "-": (_SUM, _PRODUCT),
            "*": (_PRODUCT, self.least_factor),
            "/": (_PRODUCT, _ATOM),
        }[term.operator]
        left, right = self.operand(term.left, least_left), self.operand(term.right, least_right)
        return f"{left} {self.signs[term.operator]} {right}"

    def operand(self, term: Term, least: int) -> str:
        written = self.write(term)
        loose = isinstance(term, Cases) or _binding(term) < least
        return self.bracket(written) if loose else written

    def name(self, name: str) -> str:
        return name

    def constant(self, term: Constant) -> str:
        return format_amount(term.value, term.unit).replace("-", self.signs["-"])

    def bracket(self, inner: str) -> str:
        return f"({inner})"

    def absolute(self, inner: str) -> str:
        return f"|{inner}|"

    def cases(self, term: Cases) -> str:
        return "; ".join(
            f"{self.write(case.value)} {f'si {self.write(test)}' if test else 'en otro caso'}"
            for case in term.cases
            for test in [case.condition]
        )


class _Latex(_Text):
    least_factor = _PRODUCT
    signs = {"+": "+", "-": "-", "*": r"\times", "<=": r"\le", ">=": r"\ge"}  # noqa: RUF012
    calls = {  # noqa: RUF012
        "max": r"\text{máx}",
        "min": r"\text{mín}",
        "sum": r"\sum",
        "mean": r"\text{promedio}",
    }

    def __init__(self, symbols: Mapping[str, str]) -> None:
        self._symbols = symbols

    def arithmetic(self, term: Binary) -> str:
        if term.operator != "/":
            return super().arithmetic(term)
        if isinstance(term.left, Binary) and term.left.operator == "*":
            # The law prints a × b / c as a times the fraction b/c.
            fraction = Binary("/", term.left.right, term.right)
            return self.write(Binary("*", term.left.left, fraction))
        return rf"\frac{{{self.write(term.left)}}}{{{self.write(term.right)}}}"

    def name(self, name: str) -> str:
        return self._symbols.get(name) or rf"\text{{{name.replace('_', ' ')}}}"

    def constant(self, term: Constant) -> str:
        number, _, unit = super().constant(term).partition(" ")
        written_unit = r"\%" if unit == "%" else rf"\text{{{unit}}}"
        return number.replace("…", r"\ldots") + (rf"\,{written_unit}" if unit else "")

    def bracket(self, inner: str) -> str:
        return rf"\left({inner}\right)"

    def absolute(self, inner: str) -> str:
        return rf"\left|{inner}\right|"

    def cases(self, term: Cases) -> str:
        rows = [
            rf"{self.write(case.value)} & \text{{si }} {self.write(case.condition)}"
            if case.condition
            else rf"{self.write(case.value)} & \text{{en otro caso}}"
            for case in term.cases
        ]
        return r"\begin{cases} " + r" \\ ".join(rows) + r" \end{cases}"


def _binding(term: Term) -> int:
    match term:
        case Binary("+" | "-") | Unary("-"):
            return _SUM
        case Constant(value) if value < 0:
            return _SUM
        case Binary("*" | "/"):
            return _PRODUCT
        case _:
            return _ATOM
