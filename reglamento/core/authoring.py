"""Everything that a module of formulas needs, in one import."""

from reglamento.core.calendars import Calendar, with_weekday
from reglamento.core.errors import DomainError, MissingInputError, UnitError
from reglamento.core.frames import note
from reglamento.core.kinds import (
    AnyMoney,
    AnyPrice,
    Energy,
    Hours,
    Kind,
    Money,
    NonNegative,
    Percentage,
    Positive,
    Power,
    Price,
    Share,
)
from reglamento.core.quantities import Each, Quantity, figure
from reglamento.core.results import Deadline, Decision, Verdict
from reglamento.core.rules import rule
from reglamento.core.vocabulary import (
    cases,
    highest,
    larger,
    mean,
    otherwise,
    require,
    smaller,
    total,
    when,
)

__all__ = [
    "AnyMoney",
    "AnyPrice",
    "Calendar",
    "Deadline",
    "Decision",
    "DomainError",
    "Each",
    "Energy",
    "Hours",
    "Kind",
    "MissingInputError",
    "Money",
    "NonNegative",
    "Percentage",
    "Positive",
    "Power",
    "Price",
    "Quantity",
    "Share",
    "UnitError",
    "Verdict",
    "cases",
    "figure",
    "highest",
    "larger",
    "mean",
    "note",
    "otherwise",
    "require",
    "rule",
    "smaller",
    "total",
    "when",
    "with_weekday",
]
