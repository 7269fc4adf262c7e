"""Every error that the package raises on purpose."""


class ReglamentoError(Exception):
    """The base of our errors. Its message is complete enough to show without a traceback."""


class InputError(ReglamentoError):
    """A file, folder, name or option that cannot be used."""


class RuleError(ReglamentoError):
    """A rule refused to answer.

    Whoever finds the fault gives the `problem`; the rule adds its own name and numeral as the
    error passes through it.
    """

    def __init__(self, problem: str, *, argument: str | None = None) -> None:
        super().__init__(problem)
        self.problem = problem
        self.argument = argument
        self.provision: str | None = None
        self.function: str | None = None

    def __str__(self) -> str:
        rule = f"{self.provision} ({self.function})" if self.provision else None
        return ": ".join(part for part in (rule, self.argument, self.problem) if part)


class UnitError(RuleError):
    """A value has no unit, an unknown one or the wrong dimension."""


class MissingInputError(RuleError):
    """An argument is absent, or the rule has none of that name."""


class DomainError(RuleError):
    """A value is unreadable, ambiguous or outside what the rule covers."""


class ZeroDenominatorError(DomainError):
    """The formula divides by zero for these values."""


class VersionError(RuleError):
    """The rule has no wording for the version or date asked for."""


class DefinitionError(RuleError):
    """The rule itself is ill written: its dimensions disagree, or it cannot be traced."""


def shown(value: object, width: int = 80) -> str:
    """Quote a user's value for a message, cut short if it is long."""
    try:
        text = repr(value)
    except (ValueError, RecursionError):
        return f"an oversized {type(value).__name__}"
    return text if len(text) <= width else f"{text[: width - 1]}…"
