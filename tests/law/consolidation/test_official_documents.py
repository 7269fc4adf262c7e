import re
import textwrap
from collections import Counter

import pytest

from reglamento.law.changes import changes
from reglamento.law.consolidation import apply, read_base
from reglamento.law.documents import read_document
from reglamento.law.fingerprint import fingerprint
from reglamento.law.reader import read_amendment
from reglamento.law.sources import load_sources


@pytest.fixture(scope="module")
def sources(specification, sources_dir):
    return load_sources(specification, sources_dir)


@pytest.fixture(scope="module")
def consolidation(public_dir):
    return read_document(public_dir / "DS-020-97-EM-1997.md")


@pytest.fixture(scope="module")
def amended(consolidation, public_dir):
    decree = read_amendment(read_document(public_dir / "DS-009-99-EM-1999.md"))
    return apply(read_base(consolidation), decree, "DS-009-99-EM")


def as_published(consolidation, numeral):
    """The line that the publisher quotes under its note on the decree, after a numeral's label."""
    label = re.search(rf"^\s+\*\*_?{re.escape(numeral)}[_ ]", consolidation, re.MULTILINE)
    note = re.compile(r"009-99-EM.*el siguiente:\s*(.+)").search(consolidation, label.end())
    return note[1]


@pytest.mark.parametrize(("numeral", "paragraph"), [("3.3", 0), ("4.2", 0), ("5.1.2", 1)])
def test_the_decree_gives_the_official_consolidation(amended, consolidation, numeral, paragraph):
    official = fingerprint(as_published(consolidation, numeral))
    before, after = (edition.wording(numeral).split("\n") for edition in (amended.before, amended))
    assert fingerprint(before[paragraph]) != official
    assert fingerprint(after[paragraph]) == official
    assert after[:paragraph] == before[:paragraph]
    assert len(after) == paragraph + 1


@pytest.mark.parametrize(
    ("instrument", "actions"),
    [
        ("sv-anexo-i", {"modify": 70, "add": 28, "delete": 1}),
        ("sv-21-e-2006", {"modify": 8, "delete": 3}),
        ("pa-11450-2017", {"modify": 9, "replace": 1, "delete": 1, "add": 3, "renumber": 1}),
    ],
)
def test_every_operation_is_a_change_with_its_wording(specification, sources, instrument, actions):
    found = changes(specification, sources, instrument)
    assert Counter(change.action for change in found) == actions
    assert all(change.after for change in found if change.action not in ("delete", "renumber"))


def test_the_anexo_gives_no_earlier_wording(specification, sources):
    modified = [c for c in changes(specification, sources, "sv-anexo-i") if c.action == "modify"]
    assert {(change.before, change.redline.changed) for change in modified} == {(None, False)}


def test_the_acuerdo_enacts_a_paragraph_that_was_not_proposed(sources):
    numeral = "sv/rostmm/anexo-transacciones/4.1"
    proposed, added = sources.wording(numeral, "sv-21-e-2006").split("\n")
    assert sources.proposed_wording(numeral, "sv-21-e-2006") == proposed
    assert added


def fingerprints(specification, sources):
    return {
        (change.id, side): fingerprint(text)
        for instrument in sources.amendments
        for change in changes(specification, sources, instrument)
        for side, text in enumerate((change.before, change.after))
        if text
    }


@pytest.mark.parametrize(("width", "encoding"), [(60, "utf-16"), (100, "utf-8-sig")])
def test_rewrapping_the_files_moves_no_fingerprint(
    specification, sources, tmp_path, width, encoding
):
    for path in sources.paths.values():
        lines = [
            line if "\t" in line else textwrap.fill(line, width, break_long_words=False)
            for line in read_document(path).split("\n")
        ]
        (tmp_path / path.name).write_text("\n".join(lines), encoding=encoding, newline="\r\n")
    rewrapped = load_sources(specification, tmp_path)
    assert fingerprints(specification, rewrapped) == fingerprints(specification, sources)
