"""The files under `rules/*/*/pictures/`: which function to draw, on which pages, and how."""

from functools import lru_cache
from pathlib import Path
from typing import Any, Self

from pydantic import Field, model_validator

from reglamento.core.errors import InputError
from reglamento.law.schema import Model, ProvisionId, Text, read_model
from reglamento.law.specification import Specification


class Timetable(Model):
    """An `Agenda`, by hour and actor. Each text names a field of its events."""

    text: Text = "titulo"
    qualifier: Text | None = None
    """The words that go before the hour."""


class Route(Model):
    name: Text
    given: dict[str, Any]


class Cascade(Model):
    """The steps that each route goes through. Each text names a field, of the result or a step."""

    items: Text
    text: Text
    literal: Text
    routes: tuple[Route, ...] = Field(min_length=1, max_length=4)


class Stages(Model):
    """A procedure's stages. Each text names a field, of the result or of a stage."""

    items: Text
    text: Text
    actor: Text
    period: Text
    days: Text


class Curve(Model):
    """A formula's result while one argument goes from `start` to `end`."""

    argument: Text
    start: Text
    end: Text


class Drawing(Model):
    title: Text
    caption: Text | None = None
    provisions: tuple[ProvisionId, ...] = Field(min_length=1)
    function: Text
    given: dict[str, Any] = Field(default_factory=dict)
    timetable: Timetable | None = None
    cascade: Cascade | None = None
    stages: Stages | None = None
    curve: Curve | None = None

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        if [self.timetable, self.cascade, self.stages, self.curve].count(None) != 3:
            raise ValueError("give exactly one of timetable, cascade, stages and curve")
        return self


def load_drawings(specification: Specification) -> dict[Path, Drawing]:
    drawings = {}
    for path in sorted(specification.folder.glob("*/*/pictures/*.y*ml")):
        status = path.stat()
        drawings[path] = drawing = _read(path, status.st_mtime_ns, status.st_size)
        if unknown := [id_ for id_ in drawing.provisions if id_ not in specification.entries]:
            raise InputError(f"{path}: provisions: {unknown[0]} has no entry")
    return drawings


@lru_cache(maxsize=256)
def _read(path: Path, *_freshness: int) -> Drawing:
    """Every page asks for every file, so each is parsed once until it changes."""
    return read_model(path, Drawing)
