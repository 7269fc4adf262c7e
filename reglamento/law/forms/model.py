"""The shape of the files in a regulation's `forms` folder."""

from itertools import pairwise
from typing import Annotated, Literal, Self

import pydantic
from pydantic import NonNegativeInt, PositiveInt, StringConstraints, model_validator

from reglamento.core.errors import InputError, VersionError, shown
from reglamento.law import ids
from reglamento.law.schema import Model, Name, ProvisionId, Text, read_model
from reglamento.law.specification import Specification

Key = Annotated[str, StringConstraints(pattern=r"^[a-z]+(?:_[a-z0-9]+)*$")]
FieldType = Literal["code", "choice", "time", "real", "integer", "day", "month", "year", "week"]

_TYPE_NAMES = {"integer": "entero", "day": "día", "month": "mes", "year": "año", "week": "semana"}


class Item(Model):
    """A value and its format, wherever it stands."""

    name: Key
    label: Text
    type: FieldType
    width: PositiveInt = 12
    unit: Text | None = None
    decimals: PositiveInt | None = None
    significant: PositiveInt | None = None
    digits: PositiveInt | None = None
    choices: tuple[Text, ...] = ()
    signed: bool = False
    optional: bool = False
    prescribed: bool = False
    """For a time: the law itself asks for HH:MM."""
    printed_as_number: bool = False
    """For a code: the law's table types it as a number."""
    was: Key | None = None
    """The field of the version before whose place this one takes."""

    @property
    def format(self) -> str:
        """The format in Spanish words."""
        if self.type == "code":
            return f"código de hasta {self.width} caracteres"
        if self.type == "choice":
            return " o ".join(self.choices)
        if self.type == "time":
            return "hora, HH:MM"
        limits = (
            self.decimals and f"hasta {self.decimals} decimales",
            self.significant and f"hasta {self.significant} cifras significativas",
            self.digits and f"{self.digits} dígitos",
        )
        return ", ".join([_TYPE_NAMES.get(self.type, "real"), *(text for text in limits if text)])


class Field(Item):
    start: PositiveInt
    """The first column, counting from 1."""
    block: PositiveInt | None = None
    """Set by `Section.columns` on the fields of a repeated block."""

    @property
    def end(self) -> int:
        return self.start + self.width - 1


class Placement(Model):
    """Another reading of where the blocks begin, which is read and never written."""

    name: Name
    description: Text
    starts: tuple[PositiveInt, ...]


class Blocks(Model):
    fields: tuple[Field, ...] = pydantic.Field(min_length=1)
    """As they stand in block 1."""
    stride: PositiveInt
    fewest: NonNegativeInt = 0
    most: PositiveInt | None = None
    also_read: tuple[Placement, ...] = ()

    def placed(self, count: int, placement: Placement | None = None) -> list[Field]:
        first = self.fields[0].start
        starts = placement.starts if placement else range(first, 2**31, self.stride)
        return [
            field.model_copy(
                update={
                    "start": field.start - first + start,
                    "block": number,
                    "label": f"{field.label} del bloque {number}",
                }
            )
            for number, start in enumerate(starts[:count], 1)
            for field in self.fields
        ]


class Condition(Model):
    """A function that each row must satisfy, with what to pass as each argument."""

    provision: ProvisionId
    function: Text
    fields: dict[Key, Key] = pydantic.Field(min_length=1)
    """From argument to field. A fault is marked on the first."""
    figures: dict[Key, Key] = pydantic.Field(default_factory=dict)
    """From argument to outside figure."""


class Figure(Model):
    """A value from outside the file, given by point and hour."""

    name: Key
    label: Text
    unit: Text


class Section(Model):
    name: Key
    title: Text
    flag: Text | None = None
    """What stands in square brackets on the line that opens the section."""
    fields: tuple[Field, ...] = pydantic.Field(min_length=1)
    blocks: Blocks | None = None
    key: tuple[Key, ...] = ()
    """Two rows alike in these fields must not cover the same hours. The first is the point."""
    hours: tuple[Key, Key] | None = None
    figures: tuple[Figure, ...] = ()
    conditions: tuple[Condition, ...] = ()

    @property
    def all_fields(self) -> tuple[Field, ...]:
        """Each field once, those of the blocks last."""
        return self.fields + (self.blocks.fields if self.blocks else ())

    def columns(self, blocks: int = 2, placement: Placement | None = None) -> list[Field]:
        """The fields from left to right, with up to so many blocks written out."""
        repeated = []
        if self.blocks:
            repeated = self.blocks.placed(min(blocks, self.blocks.most or blocks), placement)
        return sorted([*self.fields, *repeated], key=lambda field: field.start)

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        names = [field.name for field in self.all_fields]
        if len(set(names)) < len(names):
            raise ValueError("a field's name appears twice")
        used = [*self.key, *(self.hours or ())]
        if unknown := set(used) - {field.name for field in self.fields}:
            raise ValueError(f"key or hours names the unknown field {min(unknown)}")
        for condition in self.conditions:
            unknown = set(condition.fields.values()) - set(names)
            unknown |= set(condition.figures.values()) - {figure.name for figure in self.figures}
            if unknown:
                raise ValueError(f"{condition.function} takes {min(unknown)}, which is not defined")
        if self.figures and not (self.key and self.hours):
            raise ValueError("figures go by point and hour, so they need key and hours")
        most = self.blocks.most if self.blocks else None
        for left, right in pairwise(self.columns(most or 2)):
            if left.end >= right.start:
                raise ValueError(f"{left.name} runs into {right.name} at column {right.start}")
        return self


class Header(Model):
    """A flag, then one line for each value."""

    flag: Text
    fields: tuple[Item, ...] = pydantic.Field(min_length=1)


class FormVersion(Model):
    version: Text
    header: Header | None = None
    """Only in the form that defines a header; others name it in `opens_with`."""
    sections: tuple[Section, ...] = ()
    sample: str
    """A whole valid file, with invented data."""


class Opening(Model):
    """The header that a form's files begin with. Forms that open alike share one file."""

    form: Name
    values: dict[Key, Text] = pydantic.Field(default_factory=dict)
    optional: bool = False


class Form(Model):
    id: Name
    title: Text
    provision: ProvisionId
    opens_with: Opening | None = None
    versions: tuple[FormVersion, ...] = pydantic.Field(min_length=1)
    """Oldest first."""

    def at(self, version: str) -> FormVersion:
        for layout in self.versions:
            if layout.version == version:
                return layout
        known = ", ".join(layout.version for layout in self.versions)
        raise VersionError(f"{self.id} has no version {shown(version)}; its versions: {known}")


def load_forms(specification: Specification) -> dict[str, Form]:
    """Every form of a rules folder by id, in the order of their provisions."""
    forms: dict[str, Form] = {}
    for path in sorted(specification.folder.glob("*/*/forms/*.y*ml")):
        form = read_model(path, Form)
        if form.id in forms:
            raise InputError(f"{path}: the form {form.id} is defined twice")
        if ids.regulation_of(form.provision) not in specification.regulations:
            raise InputError(f"{path}: {form.provision} belongs to no regulation.yaml")
        forms[form.id] = form
    for form in forms.values():
        if form.opens_with and form.opens_with.form not in forms:
            raise InputError(f"{form.id} opens with the unknown form {form.opens_with.form}")
    return dict(sorted(forms.items(), key=lambda pair: ids.sort_key(pair[1].provision)))
