"""What every kind of picture is drawn from, and the pieces that several of them share."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, is_dataclass
from typing import Any, TypeAlias

from markupsafe import Markup

from reglamento.core.errors import InputError, shown
from reglamento.core.notation import as_latex
from reglamento.core.registry import AnyRule
from reglamento.core.results import as_spanish, fields_of
from reglamento.core.terms import Named, Variable
from reglamento.law import ids
from reglamento.law.schema import Entry
from reglamento.law.specification import Specification
from reglamento.site.markup import Content, tag
from reglamento.site.names import numeral
from reglamento.site.rule_names import symbols_of, variables_of, version_name, version_standing
from reglamento.site.typeset import mathml

Link: TypeAlias = Callable[[str], str | None]
Rows: TypeAlias = Mapping[str, object]
"""A version's steps: from the text of each to whatever else is said of it."""


@dataclass(frozen=True)
class Picture:
    title: str
    html: str
    is_procedure: bool = False


@dataclass(frozen=True)
class Subject:
    """A rule, on the page of an entry."""

    rule: AnyRule
    entry: Entry
    specification: Specification
    link: Link

    @property
    def labels(self) -> list[str]:
        return [label for label, version in self.rule.versions.items() if version]

    @property
    def current_label(self) -> str:
        """The last adopted version; failing that, the last that has a wording."""
        default = self.rule.default_label
        return default if default and default in self.labels else self.labels[-1]

    def described(self, term: Variable | Named) -> tuple[Markup, str]:
        """Its symbol and its meaning."""
        variables = variables_of(self.rule, self.entry, self.specification)
        variable = variables.get(term.name)
        return mathml(as_latex(term, symbols_of(variables))), variable.meaning if variable else ""

    def version_heading(self, label: str) -> Markup:
        standing = version_standing(label, self.rule)
        name = tag("strong", version_name(label, self.specification))
        return tag("p", name, " ", note(standing), class_="picture-heading")

    def citation(self, provision: str, text: str | None = None) -> Markup:
        """A link to a provision, or its name if it has no page."""
        href, name = self.link(provision), text or numeral(provision) or ids.path_of(provision)
        return tag("a", name, href=href) if href else tag("span", name)


def figure(kind: str, *content: Content) -> str:
    return str(tag("div", content, class_=f"picture picture-{kind}", data_search_exclude=True))


def note(text: Content) -> Markup | None:
    return tag("span", text, class_="picture-note") if text else None


def unseen(text: str) -> Markup:
    """Words for a screen reader, where others see a shape."""
    return tag("span", text, class_="picture-unseen")


def field_of(record: Any, path: str) -> Any:
    """The field that a path such as `plazo.dias` names; None if the path runs into a None."""
    for name in path.split("."):
        if record is None:
            return None
        fields = fields_of(record) if is_dataclass(record) else {}
        if name not in fields:
            known = ", ".join(fields) or "none"
            raise InputError(f"{type(record).__name__} has no field {shown(name)}; it has: {known}")
        record = fields[name]
    return record


def items_of(record: object, path: str) -> Sequence[object]:
    items = field_of(record, path)
    if not isinstance(items, tuple | list):
        raise InputError(f"{shown(path)} is not a list")
    return items


def text_of(record: object, path: str) -> str:
    value = field_of(record, path)
    return "" if value is None else as_spanish(value)


def change_marks(versions: Sequence[Rows], position: int) -> dict[str, Markup]:
    """Words, never colour alone, on the steps that differ from the neighbouring versions'."""
    own, marks = versions[position], {}
    for text, details in own.items():
        if position and text not in versions[position - 1]:
            marks[text] = "nuevo"
        elif position and details != versions[position - 1][text]:
            marks[text] = "cambia"
        elif position + 1 < len(versions) and text not in versions[position + 1]:
            marks[text] = "desaparece"
    return {text: tag("span", word, class_="picture-change") for text, word in marks.items()}
