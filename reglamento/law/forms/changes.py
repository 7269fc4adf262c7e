"""What an amendment does to a form, field by field."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from reglamento.law.forms.model import Field, Form, FormVersion, Item

Kind = Literal["same", "changed", "added", "removed"]


@dataclass(frozen=True)
class FieldChange:
    section: str
    """The section's title."""
    kind: Kind
    before: Item | None
    after: Item | None
    description: str
    """In Spanish."""


def changes_between(form: Form, old: str, new: str) -> list[FieldChange]:
    """One change for each field of either version, those that stay the same included."""
    earlier, later = _parts(form.at(old)), _parts(form.at(new))
    changes = []
    for name, (title, _) in (earlier | later).items():
        fields = (parts[name][1] if name in parts else () for parts in (earlier, later))
        for before, after in pair_fields(*fields):
            kind: Kind = "added" if after else "removed"
            said = "Campo nuevo." if after else "Se suprime."
            if before and after:
                found = "; ".join(_differences(before, after))
                kind, said = ("changed", f"Cambia: {found}.") if found else ("same", "No cambia.")
            elif name not in later:
                said = "Se suprime con toda la sección."
            changes.append(FieldChange(title, kind, before, after, said))
    return changes


def pair_fields(old: Sequence[Item], new: Sequence[Item]) -> list[tuple[Item | None, Item | None]]:
    """Each new field with the old one that it continues, then the old ones left over."""
    left = {field.name: field for field in old}
    pairs = [
        (left.pop(field.name, None) or left.pop(field.was or "", None), field) for field in new
    ]
    return [*pairs, *((field, None) for field in left.values())]


def _parts(layout: FormVersion) -> dict[str, tuple[str, tuple[Item, ...]]]:
    header = {"": ("Encabezado", layout.header.fields)} if layout.header else {}
    return header | {part.name: (part.title, part.all_fields) for part in layout.sections}


def _differences(before: Item, after: Item) -> Iterator[str]:
    for (aspect, old), new in zip(_aspects(before).items(), _aspects(after).values(), strict=True):
        if old != new:
            yield f"{aspect}, de {old} a {new}"


def _aspects(item: Item) -> dict[str, object]:
    return {
        "el nombre": f"«{item.label}»",
        "la columna": item.start if isinstance(item, Field) else None,
        "el formato": f"«{item.format}»",
        "la unidad": item.unit or "ninguna",
        "el carácter": "opcional" if item.optional else "obligatorio",
    }
