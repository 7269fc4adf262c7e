"""The shape of the files under `rules/`."""

from datetime import date
from pathlib import Path
from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    StringConstraints,
    ValidationError,
    model_validator,
)

from reglamento.core.errors import InputError
from reglamento.core.yaml_files import read_yaml
from reglamento.law import ids

SCHEMA_VERSION = 1
DRAFT = "PENDIENTE"

Name = Annotated[str, StringConstraints(pattern=ids.NAME)]
ProvisionId = Annotated[str, StringConstraints(pattern=ids.PROVISION_ID)]
Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Status = Literal["computed", "narrative", "depends", "deleted"]
STATUS_NAMES: dict[Status, str] = {
    "computed": "calculada",
    "narrative": "narrativa",
    "depends": "depende de un texto que falta",
    "deleted": "eliminada",
}


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Instrument(Model):
    id: Name
    title: Text
    standing: Literal["adopted", "proposal"]
    summary: Text | None = None
    dated: date | None = None
    notified: date | None = None
    in_force: date | None = None
    recognised_by: tuple[Text, ...] = ()
    """Short phrases, all of which the document holds whatever its file is called."""
    reviewed: tuple[Text, ...] = ()
    """Fingerprints of passages that the reader leaves unread and a person has dealt with."""


class Regulation(Model):
    id: Annotated[str, StringConstraints(pattern=ids.REGULATION_ID)]
    title: Text
    short_title: Text
    country: Text
    summary: Text | None = None
    base_recognised_by: tuple[Text, ...] = ()
    """Phrases that mark the base text among the sources."""
    sections: dict[str, Text] = {}
    abbreviations: dict[str, Text] = {}
    instruments: tuple[Instrument, ...] = ()
    """Oldest first."""


class PrintedFormula(Model):
    function: Text
    latex: Text
    symbols: dict[str, str] = {}
    """From each name as printed to the argument or function that it stands for."""


class Wording(Model):
    """A provision at one version."""

    version: Text
    action: Literal["modify", "add", "delete", "renumber", "replace"] | None = None
    """What the instrument did; `replace` deletes a provision and gives its number to another."""
    restatement: Text
    fingerprint: str | None = None
    printed: tuple[PrintedFormula, ...] = ()
    unproved: tuple[Text, ...] = ()
    """Fingerprints of printed formulas that the proof cannot read, or that no formula computes."""


class Variable(Model):
    meaning: Text
    symbol: Text | None = None
    unit: Text | None = None


class Example(Model):
    """Inputs with the result to `expect`, one result for each version, or a refusal."""

    name: Text
    function: Text
    version: Text | None = None
    given: dict[str, Any] = {}
    expect: Any = None
    by_version: dict[str, Any] = {}
    refuses: Text | None = None
    """The argument that the error must name."""
    working: Text | None = None
    """How the expected value was reached, apart from the code."""

    @model_validator(mode="after")
    def _states_one_outcome(self) -> Self:
        if [self.expect is not None, bool(self.by_version), bool(self.refuses)].count(True) != 1:
            raise ValueError("give exactly one of expect, by_version and refuses")
        return self


class Entry(Model):
    id: ProvisionId
    title: Text
    status: Status
    terms: tuple[Text, ...] = ()
    """For a definition: the spellings under which other provisions use it."""
    cites: tuple[ProvisionId, ...] = ()
    lacks: tuple[Text, ...] = ()
    """Texts other than cited numerals that the provision needs and the sources do not hold."""
    versions: tuple[Wording, ...] = Field(min_length=1)
    """Oldest first."""
    variables: dict[str, Variable] = {}
    examples: tuple[Example, ...] = ()

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        if self.status == "depends" and not (self.lacks or self.cites):
            raise ValueError("status depends must name the missing text, in cites or lacks")
        if len({wording.version for wording in self.versions}) < len(self.versions):
            raise ValueError("a version appears twice")
        return self

    def wording(self, version: str) -> Wording | None:
        return next((wording for wording in self.versions if wording.version == version), None)


class Reading(Model):
    text: Text
    applied: bool = False


class Doubt(Model):
    id: Name
    title: Text
    provisions: tuple[ProvisionId, ...] = Field(min_length=1)
    question: Text
    readings: tuple[Reading, ...] = Field(min_length=1)
    why: Text
    effect: Text | None = None
    """Where the choice moves a number or a date: an example of by how much."""

    @model_validator(mode="after")
    def _applies_one_reading(self) -> Self:
        if sum(reading.applied for reading in self.readings) != 1:
            raise ValueError("exactly one reading must have applied: true")
        return self


M = TypeVar("M", bound=BaseModel)


def read_model(path: Path, model: type[M]) -> M:
    """Read one file of a rules folder, checking its schema version and its shape."""
    data = read_yaml(path)
    if not isinstance(data, dict) or "schema" not in data:
        raise InputError(f"{path}: expected keys and values, beginning `schema: {SCHEMA_VERSION}`")
    if (schema := data.pop("schema")) != str(SCHEMA_VERSION):
        raise InputError(f"{path}: has schema {schema}; this release reads {SCHEMA_VERSION}")
    try:
        return model.model_validate({k: v for k, v in data.items() if v is not None})
    except ValidationError as error:
        fault = error.errors()[0]
        place = ".".join(str(part + 1 if isinstance(part, int) else part) for part in fault["loc"])
        problem = fault["msg"].removeprefix("Value error, ")
        raise InputError(": ".join(filter(None, (str(path), place, problem)))) from error
