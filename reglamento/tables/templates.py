"""A blank input table for a rule."""

from collections.abc import Mapping, Sequence
from typing import Any

import polars as pl

from reglamento.core.assignments import item_type
from reglamento.core.calendars import Calendar
from reglamento.core.inputs import without_none
from reglamento.core.kinds import Kind, kind_of
from reglamento.core.registry import AnyRule
from reglamento.core.signatures import describe
from reglamento.core.versions import Version
from reglamento.tables.calculation import rule_named
from reglamento.tables.decisions import Leaf, leaves
from reglamento.tables.settings import keys_of

GROUP = "grupo"


def template(
    rule: AnyRule | str, *, version: str | None = None, by: str | Sequence[str] | None = None
) -> pl.DataFrame:
    """No rows, and the headers that `run` expects. A formula with sums also gets `grupo`."""
    wording = rule_named(rule).version(version)
    keys = keys_of(GROUP if by is None and _has_sums(wording) else by)
    schema = {_header(leaf): pl.Float64 if _kind(leaf) else pl.String for leaf in _leaves(wording)}
    return pl.DataFrame(schema=dict.fromkeys(keys, pl.String) | schema)


def instructions(
    version: Version[..., Any], meanings: Mapping[str, str]
) -> list[tuple[str, object]]:
    """What goes in each column, in Spanish."""
    notes: list[tuple[str, object]] = [
        ("Función", version.name),
        ("Numeral", version.provision),
        ("Versión", version.label),
    ]
    for leaf in _leaves(version):
        kind, argument = _kind(leaf), leaf.name.partition(".")[0]
        same = _has_sums(version) and kind and not kind.each
        parts = (
            meanings.get(leaf.name) or meanings.get(argument),
            None if kind else f"Admite: {describe(leaf.annotation)}",
            "El mismo valor en todas las filas de un grupo" if same else None,
            None if version.parameters[argument].required else "Puede quedar vacía",
        )
        text = " ".join(f"{part.rstrip('.')}." for part in parts if part)
        notes.append((f"Columna {_header(leaf)}", text))
    return notes


def _has_sums(version: Version[..., Any]) -> bool:
    return bool(version.formula and any(v.kind.each for v in version.formula.variables))


def _leaves(version: Version[..., Any]) -> list[Leaf]:
    parameters = (p for p in version.parameters.values() if p.annotation is not Calendar)
    return [leaf for p in parameters for leaf in leaves(p.name, p.annotation)]


def _kind(leaf: Leaf) -> Kind | None:
    own = kind_of(without_none(leaf.annotation))
    return own or kind_of(without_none(item_type(leaf.annotation)))


def _header(leaf: Leaf) -> str:
    return f"{leaf.name} [{kind.unit.text}]" if (kind := _kind(leaf)) else leaf.name
