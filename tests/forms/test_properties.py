import json
from contextlib import suppress
from decimal import Decimal
from functools import cache

import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from formulas import Q
from reglamento import InputError
from reglamento.core import registry
from reglamento.forms import FormError, MarketFile, read_form, validate, write_form
from tests.forms.files import CATALOGUE, VERSIONS, line, sample

FILLED = [(form, version) for form, version in VERSIONS if form != "encabezado"]
CODES = st.text("AZaz019=+-_.@'\",;", min_size=1, max_size=12)
DATES = {"day": (1, 28), "month": (1, 12), "week": (1, 53)}


def examples(count):
    return settings(
        max_examples=count, suppress_health_check=list(HealthCheck), phases=[Phase.generate]
    )


@pytest.fixture(autouse=True)
def _forms_loaded_once(monkeypatch):
    for module in ("records", "validation"):
        monkeypatch.setattr(f"reglamento.forms.{module}.Catalogue", lambda _: CATALOGUE)
    monkeypatch.setattr("reglamento.core.registry.discover", cache(registry.discover))


def values(item):
    if item.unit:
        highest = 10 ** (item.significant or 10) - 1
        places = (
            st.just(item.decimals) if item.decimals else st.integers(0, 6 * (item.type == "real"))
        )
        digits = st.integers(-highest if item.signed else 0, highest)
        return st.builds(lambda n, shift: Q(Decimal(n).scaleb(-shift), item.unit), digits, places)
    if item.digits:
        return st.integers(*DATES.get(item.type, (1000, 9999) if item.digits == 4 else (0, 99)))
    return st.none() | CODES if item.optional else CODES


@st.composite
def records(draw, section):
    record = {field.name: draw(values(field)) for field in section.fields if field.type != "time"}
    if section.hours:
        minutes = sorted(draw(st.sets(st.integers(0, 24 * 60), min_size=2, max_size=2)))
        record |= dict(
            zip(section.hours, [f"{m // 60:02}:{m % 60:02}" for m in minutes], strict=True)
        )
    if blocks := section.blocks:
        count = draw(st.integers(blocks.fewest, blocks.most or 7))
        record |= {f.name: [draw(values(f)) for _ in range(count)] for f in blocks.fields}
    return record


@pytest.mark.parametrize(("form", "version"), FILLED)
@examples(12)
@given(data=st.data(), suffix=st.sampled_from(["txt", "txt", "csv", "xlsx"]))
def test_what_is_written_reads_back_the_same(tmp_path, form, version, data, suffix):
    layout = CATALOGUE.layout(CATALOGUE.forms[form], version)
    items = layout.header.fields if layout.needs_header else ()
    header = {i.name: layout.header_values.get(i.name) or data.draw(values(i)) for i in items}
    sections = {
        section.name: data.draw(st.lists(records(section), min_size=1, max_size=3))
        for section in layout.form.at(version).sections
    }
    file = MarketFile(form, sections, header, version)
    write_form(tmp_path / f"o.{suffix}", file)
    assert read_form(tmp_path / f"o.{suffix}", form, version) == file


@st.composite
def damaged(draw):
    form, version = draw(st.sampled_from(VERSIONS))
    content = sample(form, version).encode()
    junk = st.binary(max_size=6) | st.text(" \t\n[]:,.-0９²x", max_size=14).map(str.encode)
    for _ in range(draw(st.integers(1, 4))):
        start = draw(st.integers(0, len(content)))
        content = content[:start] + draw(junk) + content[start + draw(st.integers(0, 14)) :]
    return draw(st.just(content) | st.binary()), draw(st.sampled_from([form, form, None]))


@examples(400)
@given(case=damaged(), name=st.sampled_from(["o.txt", "o.txt", "o.txt", "o.csv"]))
def test_any_bytes_give_findings_or_our_own_error(saved, case, name):
    with suppress(InputError):
        report = validate(saved(case[0], name), case[1])
        assert all(finding.line > 0 < finding.column for finding in report.findings)
        assert json.dumps(report.as_json()) and str(report)


def test_no_shift_of_a_column_is_misread(saved):
    text = line("PUNTO1 08:00 19:00 110.25 195.50 15.75 199.25")
    right = read_form(saved(text), "7.4.3.13")
    starts = range(12, len(text), 12)
    shifted = [text[:at] + " " * by + text[at:] for at in starts for by in range(1, 12)]
    shifted += [text[: at - by] + text[at:] for at in starts for by in range(1, 7)]
    for wrong in shifted:
        with suppress(FormError):
            assert read_form(saved(wrong), "7.4.3.13") == right
