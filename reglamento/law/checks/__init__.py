"""Whether the official text, the specification, the formulas and the examples still agree."""

from reglamento.core.registry import Registry
from reglamento.law.checks import calls, code, entries, text
from reglamento.law.checks.findings import Finding, Project, Report
from reglamento.law.sources import Sources
from reglamento.law.specification import Specification

__all__ = ["Finding", "Report", "check"]

_CHECKS = (
    text.unlisted_instruments,
    text.unread_instructions,
    text.touched_provisions,
    text.renumberings,
    text.fingerprints,
    text.source_formulas,
    code.citations,
    code.beginnings,
    code.versions,
    code.adopted_proposals,
    calls.called_rules,
    code.printed_formulas,
    code.examples,
    code.branches,
    entries.drafts,
    entries.version_labels,
    entries.statuses,
    entries.variables,
    entries.doubts,
    entries.forms,
    entries.pictures,
)


def check(specification: Specification, registry: Registry, sources: Sources) -> Report:
    project = Project(specification, registry, sources)
    # Past a conflict, the wording that the other checks compare is not known.
    checks = (text.conflicts,) if any(text.conflicts(project)) else _CHECKS
    findings = dict.fromkeys(finding for run in checks for finding in run(project))
    return Report(tuple(findings), tuple(text.not_checked(project)))
