"""The formulas against the specification."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations
from typing import Any

from reglamento.core.registry import AnyRule
from reglamento.core.terms import Cases, Named, walk
from reglamento.core.versions import Version
from reglamento.law.checks.findings import Finding, Project
from reglamento.law.examples import arguments_for, rule_of, run_example
from reglamento.law.proof import discrepancy
from reglamento.law.schema import Entry


def citations(project: Project) -> Iterator[Finding]:
    for rule in project.registry:
        for provision in rule.provisions:
            if project.specification.entry_covering(provision) is None:
                message = f"{rule.name} cites a provision that has no entry"
                yield project.finding("citation", provision, None, message, rule.name)


def beginnings(project: Project) -> Iterator[Finding]:
    """A function that begins before its provision does would make a proposal the default."""
    specification = project.specification
    for rule in project.registry:
        first = next(iter(rule.versions))
        entries = filter(None, map(specification.entry_covering, rule.provisions))
        worded = [wording.version for entry in entries for wording in entry.versions]
        if worded and specification.label_at(first, worded) not in worded:
            message = f"{rule.name} begins at {first}, where it has no wording; give it version="
            yield project.finding("version", rule.provision, first, message, rule.name)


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
        if later and label in specification.instruments and label not in rule.versions:
            yield label, f"has no version for {label}; use .amended, .unchanged_by or .deleted_by"
        elif wording.action == "delete" and rule.versions.get(label):
            yield label, f"still computes a provision that {label} deletes; use .deleted_by"


def adopted_proposals(project: Project) -> Iterator[Finding]:
    """`unchanged_by` keeps the last adopted body, which is the wrong one once a proposal passes."""
    for entry in project.specification.entries.values():
        for earlier, later in combinations(entry.versions, 2):
            if not earlier.fingerprint or earlier.fingerprint != later.fingerprint:
                continue
            for rule in project.registry.serving(entry.id):
                proposed, adopted = (rule.versions.get(w.version) for w in (earlier, later))
                if earlier.version not in rule.proposals or not (proposed and adopted):
                    continue
                if proposed.body is not adopted.body:
                    message = (
                        f"{later.version} has the wording of {earlier.version}, and {rule.name} "
                        f"another body; use .amended({later.version!r})({proposed.body.__name__})"
                    )
                    yield project.finding("version", entry.id, later.version, message, rule.name)


def printed_formulas(project: Project) -> Iterator[Finding]:
    for entry, wording in project.wordings():
        for printed in wording.printed:
            name, label = printed.function, wording.version
            version = project.code_of(entry, wording, name)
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


def branches(project: Project) -> Iterator[Finding]:
    """The proof compares one case with the print, so examples have to reach them all."""
    taken = list(_branches_taken(project))
    for rule in project.registry:
        for version in filter(None, rule.versions.values()):
            told = [text for body, text in taken if body is version.body]
            for reason in _reasons(version):
                if not any(f"{reason.rstrip('.')} (" in text for text in told):
                    message = f"no example of {rule.name} reaches the case «{reason}»"
                    about = rule.provision, version.label, message, rule.name
                    yield project.finding("example", *about)


def _reasons(version: Version[..., Any]) -> list[str]:
    """Of the formula's own cases, not those of the rules that it calls."""
    nodes = list(walk(version.formula.result.body)) if version.formula else []
    called = {inner for node in nodes if isinstance(node, Named) for inner in walk(node)}
    own = (node for node in nodes if isinstance(node, Cases) and node not in called)
    return [case.reason for node in own for case in node.cases]


def _branches_taken(project: Project) -> Iterator[tuple[object, str]]:
    versions = ((rule, v) for rule in project.registry for v in rule.versions.values() if v)
    branching = {rule.name for rule, version in versions if _reasons(version)}
    for entry in project.specification.entries.values():
        for example in (e for e in entry.examples if e.function in branching):
            for outcome in run_example(entry, example, project.registry):
                if not isinstance(outcome.actual, Exception):
                    rule = rule_of(entry, example.function, project.registry)
                    version = rule.version(outcome.version)
                    steps = version.explain(**arguments_for(example, rule, outcome.version)).steps
                    yield from ((version.body, step.branch) for step in steps if step.branch)
