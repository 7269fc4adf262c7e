"""What an amendment does to a form, field by field."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from reglamento.law.forms.model import Field, Form, FormVersion, Item


@dataclass(frozen=True)
class FieldChange:
    section: str
    """The section's title."""
    kind: Literal["same", "changed", "added", "removed"]
    before: Item | None
    after: Item | None
    description: str
    """In Spanish."""


def changes_between(form: Form, old: str, new: str) -> list[FieldChange]:
    """One change for each field of either version, those that stay the same included."""
    earlier, later = _parts(form.at(old)), _parts(form.at(new))
    changes = []
    for name, (title, _) in (earlier | later).items():
        left = {field.name: field for field in earlier.get(name, ("", ()))[1]}
        for after in later.get(name, ("", ()))[1]:
            if before := left.pop(after.name, None) or left.pop(after.was or "", None):
                found = "; ".join(_differences(before, after))
                said = f"Cambia: {found}." if found else "No cambia."
                changes.append(
                    FieldChange(title, "changed" if found else "same", before, after, said)
                )
            else:
                changes.append(FieldChange(title, "added", None, after, "Campo nuevo."))
        gone = "Se suprime." if name in later else "Se suprime con toda la sección."
        changes += [FieldChange(title, "removed", before, None, gone) for before in left.values()]
    return changes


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
