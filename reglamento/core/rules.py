"""The `rule` decorator: a function tied to its numeral, with a version for each wording."""

import inspect
import sys
from collections.abc import Callable
from functools import update_wrapper
from typing import TYPE_CHECKING, Any, Generic, ParamSpec, TypeVar, overload

from reglamento.core.errors import DefinitionError, RuleError, VersionError, shown
from reglamento.core.explanations import Explanation
from reglamento.core.frames import current_frame
from reglamento.core.labels import BASE, BEFORE
from reglamento.core.provisions import regulation_of
from reglamento.core.signatures import describe
from reglamento.core.versions import Version

if TYPE_CHECKING:
    import sympy


P = ParamSpec("P")
R = TypeVar("R")
P2 = ParamSpec("P2")
R2 = TypeVar("R2")


def rule(
    provision: str, *also: str, version: str | None = None, proposal: bool = False
) -> Callable[[Callable[P, R]], "Rule[P, R]"]:
    """Tie a function to the provision that it computes, and to any others that it `also` serves.

    `version` names the wording that the body follows. Left out, it is the `__base_version__` of
    the nearest enclosing module or package, else `base`.
    """

    def define(body: Callable[P, R]) -> Rule[P, R]:
        return Rule(body, (provision, *also), version or _base_version(body), proposal)

    return define


class Rule(Generic[P, R]):
    """Calling it applies the last adopted wording; `version` gives any other."""

    def __init__(
        self, body: Callable[P, R], provisions: tuple[str, ...], label: str, proposal: bool
    ) -> None:
        update_wrapper(self, body)
        self.name = body.__name__
        self.provision, self.provisions = provisions[0], provisions
        self.regulation = regulation_of(self.provision)
        self.summary = inspect.getdoc(body) or ""
        self.versions: dict[str, Version[..., Any] | None] = {}
        """Oldest first; None where an instrument deletes the rule."""
        self.proposals: set[str] = set()
        self._add(label, body, proposal)

    def __repr__(self) -> str:
        return f"<rule {self.name} of {self.provision}>"

    def __reduce__(self) -> str:
        return self.name

    @property
    def __signature__(self) -> inspect.Signature:
        version = self.versions.get(self.default_label or "")
        return inspect.signature(version.body if version else inspect.unwrap(self))

    @overload
    def __call__(self, /, *args: P.args, **kwargs: P.kwargs) -> R: ...
    @overload
    def __call__(self, /, *args: object, **kwargs: object) -> R: ...
    def __call__(self, /, *args: object, **kwargs: object) -> Any:
        caller = current_frame()
        follows = caller.lineage if caller and caller.regulation in (None, self.regulation) else ()
        version = self.version(self.label_following(follows))
        if caller and caller.tracing:
            caller.calls.append((self, version.label))
        return version(*args, **kwargs)

    def explain(self, /, *args: object, **kwargs: object) -> Explanation[R]:
        """The result with its numeral, version, formula, numbers and the branch taken."""
        return self.version().explain(*args, **kwargs)

    @property
    def expression(self) -> "sympy.Expr":
        return self.version().expression

    @property
    def import_line(self) -> str:
        """The import from the outermost package that offers this rule."""
        module = self.__module__
        while getattr(sys.modules.get(parent := module.rpartition(".")[0]), self.name, 0) is self:
            module = parent
        return f"from {module} import {self.name}"

    @property
    def default_label(self) -> str | None:
        """The last adopted version; None for a rule that is only proposed."""
        return next((v for v in reversed(self.versions) if v not in self.proposals), None)

    def label_following(self, lineage: tuple[str, ...]) -> str | None:
        """The version that answers a caller with these versions; None for the default."""
        return next(filter(None, map(self._label_for, lineage)), None)

    def version(self, label: str | None = None) -> Version[..., R]:
        """The rule as an instrument words it, or as it stood `before:` that instrument."""
        found = self.default_label if label is None else self._label_for(label)
        if version := self.versions.get(found or ""):
            return version
        known = ", ".join(name for name, version in self.versions.items() if version)
        if found:
            problem = f"is deleted by {found}"
        elif label is None:
            problem = "exists only in a proposal, which is never applied unless you name it"
        else:
            problem = f"has no wording in the sources for version {shown(label)}"
        raise self.sign(VersionError(f"{problem}; its versions: {known}"))

    def amended(
        self, instrument: str, *, proposal: bool = False
    ) -> Callable[[Callable[P2, R2]], Version[P2, R2]]:
        """Decorate the body that follows a later instrument's wording, or reuse a version's."""
        self._ensure_at_home(instrument, proposal)

        def define(body: Callable[P2, R2]) -> Version[P2, R2]:
            if getattr(body, "__name__", None) == self.name:
                problem = f"the body for {instrument} would hide the rule; give it another name"
                raise self.sign(DefinitionError(problem))
            self._add(instrument, body.body if isinstance(body, Version) else body, proposal)
            return self.version(instrument)  # type: ignore[return-value]

        return define

    def unchanged_by(self, instrument: str, *, proposal: bool = False) -> None:
        """Record that the instrument rewords the provision and leaves this body as it is."""
        self._ensure_at_home(instrument, proposal)
        self._add(instrument, self.version().body, proposal)

    def deleted_by(self, instrument: str, *, proposal: bool = False) -> None:
        self._ensure_at_home(instrument, proposal)
        self._add(instrument, None, proposal)

    def sign(self, error: RuleError) -> RuleError:
        """Name this rule in an error, unless one that it called is named already."""
        if error.provision is None:
            error.provision, error.function = self.provision, self.name
        return error

    def _ensure_at_home(self, instrument: str, proposal: bool) -> None:
        """From another module, an amendment would miss whoever imports only the rule's own."""
        if not proposal and sys._getframe(2).f_globals.get("__name__") != self.__module__:
            problem = f"its version {instrument} must be in the module that defines the rule"
            raise self.sign(DefinitionError(problem))

    def _add(self, label: str, body: Callable[..., Any] | None, proposal: bool) -> None:
        if label in self.versions:
            raise self.sign(DefinitionError(f"version {label} is defined twice"))
        adopted = (earlier for earlier in reversed(self.versions) if earlier not in self.proposals)
        self.versions[label] = Version(body, self, (label, *adopted)) if body else None
        if proposal:
            self.proposals.add(label)
        self.__doc__ = self._help()

    def _label_for(self, label: str) -> str | None:
        if label in self.versions:
            return label
        labels, instrument = list(self.versions), str(label).removeprefix(BEFORE)
        earlier = labels[: labels.index(instrument)] if instrument in labels else []
        return next((v for v in reversed(earlier) if v not in self.proposals), None)

    def _help(self) -> str:
        lines = [
            self.summary,
            "",
            f"Numeral: {', '.join(self.provisions)}",
            f"Read it with `reglamento show {self.provision}`, "
            f"or on the site at {self.provision}.html",
        ]
        for label, version in self.versions.items():
            standing = "proposal" if label in self.proposals else "superseded"
            standing = "default" if label == self.default_label else standing
            lines += ["", f"Version {label} ({standing}):"]
            if version:
                lines += [f"    {parameter}" for parameter in version.parameters.values()]
            lines.append(f"    -> {describe(version.returns)}" if version else "    deleted")
        return "\n".join(lines)


def _base_version(body: Callable[..., object]) -> str:
    module = body.__module__ or ""
    while module:
        if label := getattr(sys.modules.get(module), "__base_version__", None):
            return str(label)
        module = module.rpartition(".")[0]
    return BASE
