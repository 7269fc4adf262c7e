"""The three instruments that the rules come from."""

import re
import textwrap
from collections import Counter

import pytest

from reglamento.law.documents import read_document
from reglamento.law.reader import read_amendment, with_recited_wording
from tests.law.reader.reading import facts, texts

FILES = {
    "anexo": "sv-robcp-anexo-i.txt",
    "acuerdo": "sv-acuerdo-21-e-2006.txt",
    "panama": "pa-an-11450-elec-2017.txt",
}


@pytest.fixture(scope="module")
def documents(sources_dir):
    return {name: read_document(sources_dir / file) for name, file in FILES.items()}


@pytest.fixture(scope="module")
def amendments(documents):
    return {name: read_amendment(text) for name, text in documents.items()}


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        ("anexo", {"modify": 70, "add": 28, "delete": 1}),
        ("acuerdo", {"modify": 8, "delete": 3}),
        ("panama", {"modify": 9, "delete": 2, "add": 4, "renumber": 1}),
    ],
)
def test_counts(amendments, name, counts):
    assert Counter(operation.action for operation in amendments[name].operations) == counts
    assert amendments[name].unread == ()
    assert amendments[name].proposes is (name == "panama")


def test_the_anexo_has_its_definitions_and_annexes(amendments):
    wording = texts(amendments["anexo"])
    assert sum(target.startswith("1.1/") for target in wording) == 23
    assert {"1.1/cargos-del-sistema-csis", "anexo-06/1", "anexo-07/2.1/d"} <= wording.keys()
    assert "\n7.1." in wording["anexo-01/7"]
    assert "\n" not in wording["3.2.5"]
    assert len(wording["anexo-06/4.2"].split("\n")) == 1 + 21
    assert not any("SIGET" in (text or "").split("\n") for text in wording.values())


def test_the_form_that_no_instruction_enacts_is_kept_with_a_warning(amendments):
    assert "\t" in texts(amendments["anexo"])["anexo-06/7.2.3.1"]
    assert [warning.line for warning in amendments["anexo"].warnings] == [297]


def test_the_acuerdo_recites_what_it_enacts(amendments):
    acuerdo = amendments["acuerdo"]
    assert sorted(op.target for op in acuerdo.recited) == sorted(texts(acuerdo))
    assert all(op.target.startswith("anexo-transacciones/") for op in acuerdo.operations)
    assert all(op.previous for op in with_recited_wording(acuerdo) if op.action == "modify")
    enacted, proposed = acuerdo.operations[-1], acuerdo.recited[-1]
    assert (enacted.text.count("\n"), proposed.text.count("\n")) == (1, 0)


def test_panama_reports_its_numbering(amendments):
    panama = amendments["panama"]
    assert "renumber 14.2.1.10..14.2.1.16" in facts(panama)
    mismatch, reuse = (warning.reason for warning in panama.warnings)
    assert "14.3.1.2 is numbered 14.3.1.1" in mismatch
    assert reuse.startswith("14.2.1.8 is both deleted and added")


@pytest.mark.parametrize("name", FILES)
def test_no_word_of_an_operations_lines_is_lost(documents, amendments, name):
    amendment = amendments[name]
    kept = " ".join(f"{op.text} {op.previous}" for op in amendment.operations)
    own_words = re.compile(r"(?i)modif|adicionar|sustituir|eliminar|^nota|donde dice|debe decir")
    for line, role in zip(documents[name].split("\n"), amendment.roles, strict=False):
        if role == "operation" and not own_words.search(line[:80]):
            assert set(re.findall(r"[a-záéíóúñ]{5,}", line)) <= set(
                re.findall("[a-záéíóúñ]+", kept)
            )


def rewrapped(text):
    return "\n".join(textwrap.fill(line, 70) for line in text.split("\n"))


def without_markdown(text):
    return re.sub(r"(?m)^#+ |^ *- |\*\*|~~|</?\w+>", "", text)


@pytest.mark.parametrize(
    "resave", [rewrapped, without_markdown, lambda text: rewrapped(without_markdown(text))]
)
@pytest.mark.parametrize("name", FILES)
def test_layout_changes_no_word(documents, amendments, name, resave):
    def words(amendment):
        return [(op.target, re.findall(r"\w", op.text or "")) for op in amendment.operations]

    again = read_amendment(resave(documents[name]))
    assert (words(again), again.unread) == (words(amendments[name]), ())
