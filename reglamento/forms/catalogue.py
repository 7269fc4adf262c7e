"""Find a form by name, and put together the layout of a whole file."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import NamedTuple

from reglamento.core.errors import InputError, shown
from reglamento.core.files import bundled
from reglamento.core.text import fold, slug
from reglamento.law import ids
from reglamento.law.forms import Form, Header, Section, load_forms
from reglamento.law.schema import Regulation, read_model
from reglamento.law.specification import Specification


class Part(NamedTuple):
    section: Section
    form: Form


@dataclass(frozen=True)
class Layout:
    """What one file may hold at one version: a header, and the sections of every form in it."""

    form: Form
    version: str
    header: Header | None
    header_form: Form
    """The form that defines the header; `form` where there is none."""
    parts: dict[str, Part]
    former: tuple[Part, ...]
    """The sections that only other versions have."""

    @property
    def needs_header(self) -> bool:
        return bool(self.header) and not (self.form.opens_with and self.form.opens_with.optional)

    @property
    def header_values(self) -> dict[str, str]:
        return self.form.opens_with.values if self.form.opens_with else {}

    @property
    def unflagged(self) -> Part | None:
        """The section whose rows need no flag above them."""
        return next((part for part in self.parts.values() if not part.section.flag), None)


class Catalogue:
    """The forms of a rules folder. Its entries are not loaded, since that takes far longer."""

    def __init__(self, rules: Path | str | None = None) -> None:
        folder = Path(rules) if rules else bundled("rules")
        found = [read_model(path, Regulation) for path in folder.glob("*/*/regulation.yaml")]
        self._specification = Specification(folder, {r.id: r for r in found}, {}, {}, {})
        self.forms = load_forms(self._specification)
        if not self.forms:
            raise InputError(f"{folder}: holds no forms; expected COUNTRY/NAME/forms/*.yaml in it")

    def find(self, query: str) -> Form:
        """By name, by provision, or by a numeral that fits one form."""
        numeral = fold(query).strip().strip("/.").replace(" ", "/")
        forms = self.forms.values()
        found = [form for form in forms if slug(query) in (form.id, slug(form.title))]
        found = found or [form for form in forms if f"/{numeral}/" in f"/{form.provision}/"]
        if len(found) == 1:
            return found[0]
        problem = "fits several forms" if found else "is not a form"
        listed = "".join(f"\n  {form.id}  ({form.provision})" for form in found or forms)
        raise InputError(f"{shown(query)} {problem}; name one of:{listed}")

    def default_version(self, form: Form) -> str:
        labels = [layout.version for layout in form.versions]
        return ([v for v in labels if not self._specification.is_proposal(v)] or labels)[-1]

    def layout(self, form: Form, version: str | date | None = None) -> Layout:
        """At a version, on a day, or by default as last adopted."""
        if isinstance(version, date):
            version = self._specification.version_on(ids.regulation_of(form.provision), version)
        label = self._label(form, version or self.default_version(form))
        opening = form.opens_with
        header_form = self.forms[opening.form] if opening else form
        sharing = [f for f in self.forms.values() if opening and f.opens_with == opening] or [form]
        parts = {
            section.name: Part(section, other)
            for other in sharing
            for section in other.at(self._label(other, version or label)).sections
        }
        header = header_form.at(self._label(header_form, version or label)).header
        every = (Part(s, other) for other in sharing for at in other.versions for s in at.sections)
        former = tuple(part for part in every if part.section.name not in parts)
        return Layout(form, label, header, header_form, parts, former)

    def opening_with(self, header_form: Form) -> list[Form]:
        forms = self.forms.values()
        return [f for f in forms if f.opens_with and f.opens_with.form == header_form.id]

    def _label(self, form: Form, version: str) -> str:
        labels = [layout.version for layout in form.versions]
        return form.at(self._specification.label_at(version, labels)).version
