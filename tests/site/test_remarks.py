"""The reader's remarks reach a dossier in Spanish."""

import ast
import re
from pathlib import Path

import pytest

import reglamento.law.reader
from reglamento.site.remarks import SPANISH, in_spanish

ENGLISH = re.compile(r"\b(the|is|it|that|of|no|not|and)\b")
# These end the reading, so they never reach a dossier.
REFUSALS = "limits.py"


def phrases_in(path):
    """The fixed stretches of its strings that read as English, docstrings apart."""
    nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
    docstrings = [node.value for node in nodes if isinstance(node, ast.Expr)]
    texts = (n.value for n in nodes if isinstance(n, ast.Constant) and n not in docstrings)
    worded = (t for t in texts if isinstance(t, str) and re.fullmatch(r"[a-z ,;:']+", t))
    return [text for text in worded if ENGLISH.search(text) and len(text.split()) > 2]


def test_every_remark_of_the_reader_has_its_spanish():
    modules = Path(reglamento.law.reader.__file__).parent.glob("*.py")
    phrases = {p for path in modules if path.name != REFUSALS for p in phrases_in(path)}
    assert len(phrases) > 40
    assert {p for p in phrases if not any(p in known for known in SPANISH)} == {"in the recitals: "}


@pytest.mark.parametrize(
    ("reason", "said"),
    [
        (
            "it announces paragraph 2 of articulo-5/b, whose wording is not given",
            "Anuncia el párrafo 2 de Artículo 5 b), pero no da su redacción.",
        ),
        (
            "in the recitals: two wordings are given for anexo-01/a1.2",
            "En los considerandos. Da dos redacciones de Anexo 01, A1.2.",
        ),
        ("something {new}", "something {new}"),
    ],
)
def test_a_remark_keeps_its_numbers(reason, said):
    assert in_spanish(reason) == said
