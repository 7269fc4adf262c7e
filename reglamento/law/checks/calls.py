"""A rule follows its own version into the rules that it calls, so it must keep up with them."""

from collections.abc import Iterator
from types import CodeType, FunctionType, ModuleType
from typing import Any

from reglamento.core.labels import BEFORE
from reglamento.core.registry import AnyRule
from reglamento.core.rules import Rule
from reglamento.core.versions import Version
from reglamento.law.checks.findings import Finding, Project


def called_rules(project: Project) -> Iterator[Finding]:
    specification = project.specification
    for rule in project.registry:
        reported = set()
        for label in specification.versions_of(rule.provision):
            version = rule.versions.get(specification.label_at(label, list(rule.versions)))
            if version is None or (label.startswith(BEFORE) and label != version.label):
                continue
            for callee, used in _calls(version):
                due = specification.label_at(label, list(callee.versions))
                stale = callee.regulation == rule.regulation and due in callee.versions
                if stale and due != used and (callee, due) not in reported:
                    reported.add((callee, due))
                    message = (
                        f"at {label}, {rule.name} calls {callee.name} as {used} words it, and not "
                        f"as {due} does; give both a version for {label}, {callee.name}'s first"
                    )
                    yield project.finding("version", rule.provision, label, message, rule.name)


def _calls(version: Version[..., Any]) -> list[tuple[AnyRule, str | None]]:
    """Each rule that a version calls, with the version of it that answers."""
    if version.formula:
        return list(version.inlined)
    callees = _rules_named(version.body, set())
    return [(rule, rule.label_following(version.lineage) or rule.default_label) for rule in callees]


def _rules_named(function: Any, seen: set[object]) -> Iterator[AnyRule]:
    """The rules that a body names: itself, as `module.rule`, or through plain helper functions."""
    names = list(_names(function.__code__))
    values = [function.__globals__.get(name) for name in names]
    modules = [vars(value) for value in values if isinstance(value, ModuleType)]
    for value in (*values, *(module.get(name) for module in modules for name in names)):
        if isinstance(value, Rule | FunctionType) and value not in seen:
            seen.add(value)
            yield from [value] if isinstance(value, Rule) else _rules_named(value, seen)


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from _names(inner)
