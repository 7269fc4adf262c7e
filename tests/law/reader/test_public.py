"""Peruvian instruments, against model-labelled facts: one for each thing that they change."""

import pytest

from reglamento.law.documents import read_document
from reglamento.law.reader import read_amendment
from tests.law.reader.reading import facts


def each(action, targets, prefix=""):
    return [f"{action} {prefix}{target}" for target in targets.split()]


LABELS = {
    "DS-009-2006-EM": [
        *each("modify", "3 4/b 6 13 14 17 18 19 60 68/d 68/e 77#-1 79 80", "articulo-"),
        *each("modify", "82/h 83/d 84#-1", "articulo-"),
        "delete articulo-3/a/constancia-de-registro",
        *each("add", "articulo-81/h disposicion-complementaria-5"),
    ],
    "DS-009-99-EM-1999": [
        *each("modify", "3.3 4.2 5.1.2 5.1.6 5.2.2 5.2.3 5.2.6 5.2.7 5.3.3 5.3.9 6.1.10 6.1.11"),
        *each("modify", "8.1.1 8.1.2 8.1.4 8.1.5 8.2.4 disposicion-final-1"),
        "add disposicion-final-13",
    ],
    "DS-012-2011-EM": [
        "repeal 050-2008-EM",
        *each("modify", "articulo-110/f articulo-110#-1"),
        "add articulo-110/g",
    ],
    "DS-017-2000-EM": [
        *each("modify", "2 22/a 22/i 62 65 81/a 85 91/l 129 139 140 149 201/e", "articulo-"),
        "repeal 52-94-EM",
        "delete articulo-1",
    ],
    "DS-020-97-EM-1997": [],
    "DS-064-2005-EM": each("modify", "6 58/d 66#2", "articulo-"),
    "RESOLUCION-OSINERGMIN-001-2009-OS-CD": each("repeal", "568-2008-OS/CD 589-2008-OS/CD"),
    "RESOLUCION-OSINERGMIN-048-2011-OS-CD": each("modify", "5.2.1 5.2.7", "anexo-05/"),
    "RESOLUCION-OSINERGMIN-141-2013-OS-CD": ["add 7.7"],
    "RESOLUCION-OSINERGMIN-382-2008-OS-CD": [*each("modify", "2.7 2.11.5"), "add 1.1.23"],
    "RESOLUCION-OSINERGMIN-689-2007-OS-CD": [
        "modify a name throughout",
        "modify the definition of that name",
        *each("modify", "5 8#2 8#3 9", "articulo-"),
        "add articulo-15",
        *each("modify", "#1 /a#1 /a#2 /b/vineta-1", "anexo-01"),
        *each("modify", "1/nota-1 2/nota-1 3", "anexo-02/formato-fose-"),
        "add anexo-02/formato-fose-4",
        *each("add", "clientes#-1 fose01#-1 fose02#-1 fose03#-1", "anexo-03/tabla-"),
        "delete cuadro-tarifas/fila-tarifa-con-codigo-igual-a-32",
        *each("add", "cuadro-tarifas#-1 cuadro-empresas#-1"),
    ],
}
# The facts that are not read, with the line on which `unread` has to show them.
MISSED = {
    "modify a name throughout": 54,
    "modify the definition of that name": 54,
    "modify anexo-01#1": 162,
}


@pytest.fixture(scope="module")
def amendments(public_dir):
    return {name: read_amendment(read_document(public_dir / f"{name}.md")) for name in LABELS}


def found(amendment):
    repeals = [f"repeal {repeal.instrument.split()[-1]}" for repeal in amendment.repeals]
    return facts(amendment) + repeals


@pytest.mark.parametrize("name", LABELS)
def test_nothing_is_invented_and_what_is_missed_is_unread(amendments, name):
    amendment = amendments[name]
    assert sorted(found(amendment)) == sorted(set(LABELS[name]) - MISSED.keys())
    missed = {MISSED[fact] for fact in LABELS[name] if fact in MISSED}
    assert missed <= {remark.line for remark in amendment.unread}


def test_the_share_that_the_manual_states(amendments):
    right = sum(len(set(found(amendments[name])) & set(LABELS[name])) for name in LABELS)
    assert (right, sum(map(len, LABELS.values()))) == (88, 91)
