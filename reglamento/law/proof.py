"""Prove with sympy that a function is the formula that the law prints, for lists of any length."""

import re
from collections.abc import Mapping
from typing import Any

import sympy

from reglamento.core.errors import InputError, shown
from reglamento.core.symbolic import COUNT, ITEM, RUNNING_ITEM, as_sympy, summed
from reglamento.core.terms import Formula, Named, Variable, walk
from reglamento.core.versions import Version
from reglamento.law.printed import defined_by, read_printed

_MEANING = re.compile(r"(\w+)(?:\[([kj])\])?")


def discrepancy(version: Version[..., Any], latex: str, symbols: Mapping[str, str]) -> str | None:
    """None if the code equals the print; otherwise, how they differ.

    Where the code has cases, the first is the one compared: the others are readings of what the
    print leaves out, and examples pin them.
    """
    if version.formula is None:
        return f"{version.name} is a decision, so it cannot be compared with a printed formula"
    if defined_by(latex, symbols) != version.name:
        return f"the left side of the printed formula is not listed in `symbols` as {version.name}"
    try:
        meanings = {key: _meaning(name, version.formula) for key, name in symbols.items()}
        printed = _first_cases(read_printed(latex, meanings))
    except InputError as error:
        return str(error)
    code = _first_cases(version.expression)
    if sympy.cancel(_with_sums_named(code - printed, {})) == 0:
        return None
    return f"the code computes {code}, and the law prints {printed}"


def _meaning(name: str, formula: Formula) -> sympy.Expr:
    """An argument, or a rule that the formula calls, at item k or under a sum at item j.

    `n` is the number of items.
    """
    steps = (node for node in walk(formula.result) if isinstance(node, Named))
    terms: list[Variable | Named] = [*formula.variables, *steps]
    known = {term.name: term for term in terms}
    if name == COUNT.name and name not in known:
        return COUNT
    written = _MEANING.fullmatch(name)
    if not written or written[1] not in known:
        raise InputError(f"`symbols` names {shown(name)}, which {formula.result.name} does not use")
    return as_sympy(known[written[1]], RUNNING_ITEM if written[2] == "j" else ITEM)


def _first_cases(expression: sympy.Expr) -> sympy.Expr:
    return expression.replace(lambda e: isinstance(e, sympy.Piecewise), lambda e: e.args[0].expr)


def _with_sums_named(expression: sympy.Expr, names: dict[sympy.Expr, sympy.Expr]) -> sympy.Expr:
    """Split each sum by linearity, and put a symbol for each sum that will not split further."""

    def split(series: sympy.Sum) -> sympy.Expr:
        result = sympy.Integer(0)
        for addend in sympy.Add.make_args(sympy.expand(series.function)):
            constant, varying = sympy.factor(addend).as_independent(RUNNING_ITEM, as_Add=False)
            name = COUNT if varying == 1 else names.setdefault(summed(varying), sympy.Dummy())
            result += constant * name
        return result

    return expression.replace(lambda e: isinstance(e, sympy.Sum), split)
