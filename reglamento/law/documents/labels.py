"""Recognise the label that opens a provision, and name it as provision ids do."""

import re
from typing import Literal, NamedTuple

from reglamento.core.text import slug
from reglamento.law.documents.numbers import ORDINAL, ROMAN, ordinal_value, roman

LabelKind = Literal[
    "book",
    "annex",
    "division",
    "article",
    "disposition",
    "ordinal",
    "numeral",
    "proviso",
    "literal",
    "definition",
]

_PLAIN = str.maketrans("áéíóúüàèìòùÁÉÍÓÚÜÀÈÌÒÙİ", "aeiouuaeiouaeiouuaeioui")
_LABEL_WIDTH = 120
_TERM_WORDS = 18

NUMBER_SIGN = r"(?:(?:n\.? ?[º°]|nro|num|numero|no)s?\.? ?)?"
_CODED = r"(?:(?!art|num|nro|pag|cap|inc|lit)[a-z]{3}\.\d{1,3}|a\d\d?)(?:\.\d{1,3}){1,10}"
NUMERAL = rf"(?:{_CODED}|\d{{1,4}}(?:\.\d{{1,3}}){{0,11}}(?:[.-][a-z]\b(?!\.\w)| bis\b)?)"
ARTICLE = (
    rf"(?:\d{{1,4}}(?:\.\d{{1,3}}){{0,11}}(?:\.?[º°]|o\b)?"
    rf"(?:[-.][a-z](?=[.:,;)]|$| [^ ])(?<!\.[aeouy](?= ))|[a-z]\b"
    rf"|[ -](?:bis|ter|quater|quinquies|sexies)\b| (?![you])[a-z](?=[.:,;]|$| del? ))?"
    rf"|{_CODED}|{ORDINAL})"
)
ANNEX = rf"(?:\d{{1,3}}(?:\.\d{{1,2}}|-?[a-z])?\b|{ROMAN}|[a-z]\b)"
DIVISION = rf"(?:\d+\b|{ROMAN}|{ORDINAL})"
PROVISO = rf"(?:transitorio(?: \d\d?\b)?|\d\d?(?:\.?[º°]|o)?(?!\w)|{ORDINAL})"
DISPOSITION_CLASS = r"(?: (?:complementari|transitori|derogatori|modificatori)as?| final(?:es)?)+"

_ARTICLE = rf"(?:\d{{1,4}}-\d\d?|{ARTICLE})"
_END = r"(?: ?(?:[.:] ?[-–—]|[.:)]|[-–—](?!\d)))"
_LABELS: tuple[tuple[LabelKind, str], ...] = (
    ("article", rf"art(?:iculo|\.) ?{NUMBER_SIGN}(?P<name>{_ARTICLE})(?:{_END}|(?=\s|$))"),
    ("annex", rf"anexo {NUMBER_SIGN}[\"“]?(?P<name>{ANNEX})[\"”]?(?:{_END}|(?=\s|$))"),
    ("annex", r"anexo(?: ?[-–—:]| del?| de l[ao]s?)? (?=(?P<name>[a-zñ]{3,}))"),
    ("book", rf"libro (?P<name>{DIVISION}){_END}?"),
    ("division", rf"(?P<name>(?:titulo|capitulo|seccion) {DIVISION}){_END}?"),
    ("proviso", rf"paragrafo ?(?P<name>{PROVISO}|)(?:{_END}|(?<=[\dº°])(?=\s|$))"),
    ("disposition", rf"(?P<name>{ORDINAL} disposicion{DISPOSITION_CLASS})(?:{_END}|$)"),
    ("disposition", rf"(?P<name>disposicion{DISPOSITION_CLASS} {ORDINAL})(?:{_END}|$)"),
    ("ordinal", rf"(?P<name>{ORDINAL}){_END}"),
    ("numeral", rf"(?=\d+\.\d)(?!\d+\.0\d\d)(?P<name>{NUMERAL})(?:{_END}(?!\d)|(?=\s|$))"),
    ("numeral", rf"\(?(?P<name>{_CODED})(?:{_END}|(?=\s|$))"),
    ("numeral", rf"(?P<name>\d{{1,3}}){_END}(?!\d)"),
    ("literal", rf"\(?(?P<name>[a-zñ](?:\.\d{{1,2}})?|ll|{ROMAN})(?:\)\.?|\.\)|\.-|\.\*?(?=\s|$))"),
)
_PATTERNS = tuple((kind, re.compile(pattern)) for kind, pattern in _LABELS)
_CITED_BY_NAME = ("book", "annex", "division", "article", "proviso")
_DEFINITION = re.compile(r"[“\"«]?([^\W\d_][^:\t]{0,160}?)[”\"»]? ?(?::|\.[-–])(?:\s+|$)")
# Before a full stop, only its capitals tell a term from a short sentence.
_CAPITALISED = r"[A-ZÁÉÍÓÚ][a-zñáéíóúü]{2,}"
_TITLED_DEFINITION = re.compile(
    rf"({_CAPITALISED}(?:(?: [A-Za-z]{{1,3}}){{0,2}} {_CAPITALISED}){{0,6}})(?: \(\w+\))?"
    r"(?<!Art)\. ?(?=[A-ZÁÉÍÓÚ])"
)
_NOT_A_TERM = re.compile(
    r"^(?:donde|nota|siendo|ejemplo)$|siguiente|\. "
    r"|^(?:se|para|en|si|el|l[ao]s?|est[aeo]s?|cuando) "
)


class Label(NamedTuple):
    kind: LabelKind
    name: str
    """The segment of an id: `14.4.1`, `articulo-22`, `a`, `anexo-08`, `monto-remanente`.

    A `division` is a título, capítulo or sección, and a `proviso` is a parágrafo. An `ordinal`
    such as `Primera.-` gives its number, which `disposition_name` completes with its heading.
    """
    rest: str
    """What follows the label."""


def lowered(text: str) -> str:
    """Lower case without accents, with every character in its place."""
    return text.translate(_PLAIN).lower()


def read_label(text: str) -> Label | None:
    """The label that a block begins with. For definitions, see `read_definition`."""
    head = lowered(text[:_LABEL_WIDTH])
    for kind, pattern in _PATTERNS:
        if found := pattern.match(head):
            rest = text[found.end() :].strip()
            if kind in _CITED_BY_NAME and _is_citation(found[0], rest):
                return None
            return Label(*segment(kind, found["name"]), rest)
    return None


def _is_citation(label: str, rest: str) -> bool:
    """Whether a sentence runs on, as in `Anexo 9 de este Reglamento`."""
    return label.rstrip()[-1].isalnum() and rest[:1].islower()


def read_definition(text: str) -> Label | None:
    """The term of `Term: meaning` or `Term. Meaning`. Only of use where one is expected."""
    found = _TITLED_DEFINITION.match(text) or _DEFINITION.match(text)
    if not found or not found[1][0].isupper() or read_label(text):
        return None
    name = definition_name(found[1])
    if not name or name.count("-") >= _TERM_WORDS or _NOT_A_TERM.search(lowered(found[1])):
        return None
    return Label("definition", name, text[found.end() :])


def definition_name(term: str) -> str:
    """The slug of a defined term, less anything in parentheses."""
    return slug(re.sub(r"\([^()]*\)", " ", term))


def disposition_name(heading: str, number: int | str) -> str:
    """`disposicion-final-2` for the second provision under `DISPOSICIONES FINALES`."""
    classes = re.findall(
        r"(?:complementari|transitori|derogatori|modificatori)a|final", slug(heading)
    )
    return "-".join(["disposicion", *classes, str(number)])


def segment(kind: LabelKind, written: str) -> tuple[LabelKind, str]:
    """The kind and id segment of a provision whose number, letter or ordinal is `written`."""
    if kind == "article" and re.match(r"\w+\.\d", written):
        kind = "numeral"
    return kind, _name(kind, written)


def _name(kind: LabelKind, written: str) -> str:
    if kind == "disposition":
        return disposition_name(written, ordinal_value(written))
    if kind == "ordinal":
        return str(ordinal_value(written))
    if kind == "article":
        return "articulo-" + re.sub(r"(?<=\d)[-. ]?(?=[a-z])", "-", _in_digits(written))
    if kind == "annex":
        return "anexo-" + (written.zfill(2) if written.isdecimal() else slug(written))
    if kind == "book":
        number = _in_digits(written)
        return f"libro-{roman(int(number)) if re.fullmatch('[1-9][0-9]?', number) else number}"
    if kind == "proviso":
        return slug(f"paragrafo {'' if written == 'unico' else _in_digits(written)}")
    if kind == "division":
        word, _, number = written.partition(" ")
        return f"{word}-{_in_digits(number)}"
    return written.replace(" ", "-").rstrip("º°")


def _in_digits(written: str) -> str:
    """`2` for `segundo`, `2º` and `2o`."""
    return str(ordinal_value(written) or re.sub(r"\.?[º°]|(?<=\d)o\b", "", written))
