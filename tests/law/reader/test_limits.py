"""No input hangs the reader, loses a line or raises anything but our own error."""

import textwrap

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reglamento.core.errors import InputError
from reglamento.law.reader import read_amendment
from tests.law.reader.reading import facts, read
from tests.law.reader.test_phrasings import NOT_UNDERSTOOD, UNDERSTOOD
from tests.law.reader.test_structure import WORDINGS

DOCUMENTS = [*UNDERSTOOD, *NOT_UNDERSTOOD, *(document for document, _ in WORDINGS.values())]
PARAGRAPHS = sorted({paragraph for document in DOCUMENTS for paragraph in document.split(" | ")})
WORDS = sorted({word for paragraph in PARAGRAPHS for word in paragraph.split()})
NOISE = ["\n", "\n\n", "\t", "\f", "**", "~~", "$$", "“", "”", "(*)", "#", "-", "|", "İ", "²"]

NUMERALS = st.lists(st.integers(1, 30), min_size=2, max_size=4).map(
    lambda parts: ".".join(map(str, parts))
)
PROSE = st.lists(
    st.sampled_from(["plazo", "del numeral 4.2", "la UT", "y", "el literal b)", "mensual,", "15"]),
    min_size=1,
    max_size=30,
).map(lambda words: f"Rige {' '.join(words)} vigente.")


@settings(max_examples=300)
@given(
    st.text()
    | st.lists(st.sampled_from(WORDS + NOISE * 8), max_size=40).map(" ".join)
    | st.lists(st.sampled_from(PARAGRAPHS + NOISE), max_size=12).map("\n\n".join)
)
def test_any_text_is_read_and_every_line_has_a_role(text):
    amendment = read_amendment(text)
    lines = text.removesuffix("\n").split("\n")
    assert [role == "blank" for role in amendment.roles] == [not line.strip() for line in lines]
    if "operation" in amendment.roles or "unread" in amendment.roles:
        assert amendment.operations or amendment.repeals or amendment.unread
    for operation in amendment.operations:
        assert operation.target
        assert amendment.roles[operation.line - 1] in ("operation", "unread")
        assert (operation.text is None) == (operation.action in ("delete", "renumber"))


@given(st.dictionaries(NUMERALS, PROSE, min_size=2, max_size=6), st.integers(50, 110))
def test_wrapping_changes_no_operation(provisions, width):
    *others, last = provisions
    wordings = [f"{numeral} {prose}" for numeral, prose in provisions.items()]
    instruction = f"i. Modificar los numerales {', '.join(others)} y {last} de la siguiente manera:"
    text = "\n\n".join(textwrap.fill(paragraph, width) for paragraph in [instruction, *wordings])
    amendment = read_amendment(text)
    assert [(op.target, op.text) for op in amendment.operations] == list(
        zip(provisions, wordings, strict=True)
    )


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("a" * 5_000_001, "characters"),
        ("\n" * 200_001, "lines"),
        ("Derogar los artículos 1 al 499.\n\n" * 200, "targets"),
    ],
    ids=["characters", "lines", "targets"],
)
def test_a_document_past_a_limit_is_refused(text, limit):
    with pytest.raises(InputError, match=f"limit of [0-9,]+ {limit}"):
        read_amendment(text)


@pytest.mark.parametrize(
    "instruction",
    [
        "Eliminar el numeral 1.1" + " y el numeral 1.1" * 400,
        "Eliminar el literal a)" + " del numeral 1" * 205,
        "Eliminar los literales a) al z) de los artículos 1 al 400.",
    ],
    ids=["length", "nesting", "targets"],
)
def test_an_instruction_past_a_limit_is_unread(instruction):
    amendment = read(instruction)
    assert facts(amendment) == []
    assert "limit" in amendment.unread[0].reason
