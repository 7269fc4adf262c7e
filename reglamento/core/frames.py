"""What a rule's body can reach while it runs, without taking it as an argument."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

from reglamento.core.explanations import Step
from reglamento.core.terms import Requirement


@dataclass(frozen=True)
class Frame:
    lineage: tuple[str, ...]
    """The running rule's version and its earlier ones, newest first. Rules it calls follow it."""
    regulation: str | None = None
    """Where set, the rules of other regulations do not follow: their versions are their own."""
    tracing: bool = False
    requirements: list[Requirement] = field(default_factory=list)
    calls: list[tuple[Any, str]] = field(default_factory=list)
    """While tracing: each rule that is called, with the version that answers."""
    working: list[Step | str] | None = None
    """Steps and notes as they happen; None unless an explanation was asked for."""


_CURRENT: ContextVar[Frame | None] = ContextVar("frame", default=None)
current_frame = _CURRENT.get


@contextmanager
def entering(frame: Frame) -> Iterator[None]:
    token = _CURRENT.set(frame)
    try:
        yield
    finally:
        _CURRENT.reset(token)


def note(text: str) -> None:
    """Add a line, in Spanish, to the explanation of the decision being made."""
    frame = current_frame()
    if frame and frame.working is not None:
        frame.working.append(text)
