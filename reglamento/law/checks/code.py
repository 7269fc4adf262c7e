"""The formulas against the specification."""

from collections.abc import Iterator
from dataclasses import replace
from types import CodeType, FunctionType
from typing import Any

from reglamento.core.registry import AnyRule
from reglamento.core.rules import Rule
from reglamento.law.checks.findings import Finding, Project
from reglamento.law.examples import run_example
from reglamento.law.proof import discrepancy
from reglamento.law.schema import Entry


def citations(project: Project) -> Iterator[Finding]:
    for rule in project.registry:
        for provision in rule.provisions:
            if project.specification.entry_covering(provision) is None:
                message = f"{rule.name} cites a provision that has no entry"
                yield project.finding("citation", provision, None, message, rule.name)


def versions(project: Project) -> Iterator[Finding]:
    for rule in project.registry:
        for provision in rule.provisions:
            if entry := project.specification.entry_covering(provision):
                for label, problem in _version_problems(project, rule, entry):
                    message = f"{rule.name} {problem}"
                    yield project.finding("version", provision, label, message, rule.name)


def _version_problems(project: Project, rule: AnyRule, entry: Entry) -> Iterator[tuple[str, str]]:
    specification = project.specification
    order = specification.versions_of(entry.id)
    own = [label for label in rule.versions if label in order]
    for label in rule.versions:
        if label not in order:
            yield label, f"has version {label}, which the regulation does not list"
        elif (label in rule.proposals) != specification.is_proposal(label):
            yield label, f"must have proposal={specification.is_proposal(label)} for {label}"
    if own != sorted(own, key=order.index):
        yield own[-1], "defines its versions in another order than the regulation's"
    for wording in entry.versions if own else ():
        label = wording.version
        later = label in order and order.index(label) > order.index(own[0])
        if later and wording.action and label not in rule.versions:
            yield label, f"has no version for {label}; use .amended, .unchanged_by or .deleted_by"
        elif wording.action == "delete" and rule.versions.get(label):
            yield label, f"still computes a provision that {label} deletes; use .deleted_by"


def called_rules(project: Project) -> Iterator[Finding]:
    """A rule follows its own version into the rules that it calls, so it must keep up with them."""
    for rule in project.registry:
        order, label = project.specification.versions_of(rule.provision), rule.default_label
        if label is None or label not in order or (version := rule.versions[label]) is None:
            continue
        unfollowed = [v for v in order[order.index(label) + 1 :] if v not in rule.versions]
        for callee in _rules_used(version.body, set()):
            for missing in (v for v in unfollowed if v in callee.versions):
                message = (
                    f"{rule.name} calls {callee.name}, which {missing} changes, and has no "
                    "version for it; use .amended or .unchanged_by"
                )
                yield project.finding("version", rule.provision, missing, message, rule.name)


def _rules_used(function: Any, seen: set[object]) -> Iterator[AnyRule]:
    """The rules that a body names, itself or through plain helper functions."""
    for name in _global_names(function.__code__):
        value = function.__globals__.get(name)
        if isinstance(value, Rule | FunctionType) and value not in seen:
            seen.add(value)
            yield from [value] if isinstance(value, Rule) else _rules_used(value, seen)


def _global_names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from _global_names(inner)


def printed_formulas(project: Project) -> Iterator[Finding]:
    for entry, wording in project.wordings():
        rules = {rule.name: rule for rule in project.registry.serving(entry.id)}
        for printed in wording.printed:
            name, label = printed.function, wording.version
            version = rules[name].versions.get(label) if name in rules else None
            if version is None:
                message = f"`printed` names {name}, and no such function has version {label} here"
                yield project.finding("formula", entry.id, label, message, name)
            elif difference := discrepancy(version, printed.latex, printed.symbols):
                yield project.finding("formula", entry.id, label, difference, name)


def examples(project: Project) -> Iterator[Finding]:
    exercised: set[tuple[str, str | None]] = set()
    for entry in project.specification.entries.values():
        for example in entry.examples:
            for outcome in run_example(entry, example, project.registry):
                exercised.add((example.function, getattr(outcome.actual, "version", None)))
                if not outcome.passed:
                    about = entry.id, outcome.version, str(outcome), example.function
                    yield replace(project.finding("example", *about), examples=(example.name,))
    for rule in project.registry:
        for label, version in rule.versions.items():
            if version and (rule.name, label) not in exercised:
                message = f"no example gives a result of {rule.name} at version {label}"
                yield project.finding("example", rule.provision, label, message, rule.name)
