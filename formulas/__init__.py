"""The law as code: one package for each regulation, one module for each chapter or annex."""

from reglamento.core.calendars import Calendar
from reglamento.core.quantities import Q

__all__ = ["Calendar", "Q"]
