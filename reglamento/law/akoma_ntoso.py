"""A version of a regulation as Akoma Ntoso 3.0."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from reglamento.core.text import printable
from reglamento.law import ids
from reglamento.law.consolidation.edition import Passage
from reglamento.law.consolidation.lines import (
    Line,
    is_elision,
    is_term,
    printed_label,
    unlabelled,
)

NAMESPACE = "http://docs.oasis-open.org/legaldocml/ns/akn/3.0"
# The schema demands a date at each level. No document gives the date of a consolidation, so each
# is named `unknown` and bears one that cannot be taken for real.
UNKNOWN_DATE = "9999-01-01"
UNKNOWN_REGULATION = "zz/unknown"

_NUMERAL = re.compile(r"[0-9]|[a-z]+[0-9]*\.[0-9]")
"""`14.4.1`, or a coded one such as `a1.1`."""


def to_akoma_ntoso(
    passages: Sequence[Passage],
    *,
    title: str,
    version: str,
    regulation_id: str | None = None,
    notices: Iterable[str] = (),
) -> str:
    """Numerals nest under one another; each element's `eId` is made of its provision's path."""
    root = Element("akomaNtoso", xmlns=NAMESPACE)
    act = SubElement(root, "act", name="reglamento", contains="singleVersion")
    _meta(act, title, regulation_id or UNKNOWN_REGULATION, version)
    preface = SubElement(act, "preface")
    SubElement(SubElement(preface, "p"), "docTitle").text = printable(title)
    _blocks(preface, notices)
    if passages and not passages[0].path:
        _blocks(SubElement(act, "preamble"), (line.text for line in passages[0].lines))
        passages = passages[1:]
    body = _Body(SubElement(act, "body"))
    for passage in passages:
        body.add(passage)
    body.finish()
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _meta(act: Element, title: str, regulation_id: str, version: str) -> None:
    country, _, name = regulation_id.partition("/")
    work = f"/akn/{country}/act/unknown/{name}"
    expression = f"{work}/spa@{re.sub(r'[^A-Za-z0-9.-]+', '-', version)}"
    meta = SubElement(act, "meta")
    identification = SubElement(meta, "identification", source="#reglamento")
    for level, uri, author in (
        ("Work", work, "#unknown"),
        ("Expression", expression, "#reglamento"),
        ("Manifestation", f"{expression}.xml", "#reglamento"),
    ):
        properties = SubElement(identification, f"FRBR{level}")
        SubElement(properties, "FRBRthis", value=uri)
        SubElement(properties, "FRBRuri", value=uri)
        SubElement(properties, "FRBRalias", value=printable(title), name="title")
        SubElement(properties, "FRBRdate", date=UNKNOWN_DATE, name="unknown")
        SubElement(properties, "FRBRauthor", href=author)
        if level == "Work":
            SubElement(properties, "FRBRcountry", value=country)
        elif level == "Expression":
            SubElement(properties, "FRBRversionNumber", value=printable(version))
            SubElement(properties, "FRBRauthoritative", value="false")
            SubElement(properties, "FRBRlanguage", language="spa")
    references = SubElement(meta, "references", source="#reglamento")
    for agent in ("reglamento", "unknown"):
        href = f"/ontology/organization/{agent}"
        SubElement(references, "TLCOrganization", eId=agent, href=href, showAs=agent)


class _Body:
    def __init__(self, body: Element) -> None:
        self._body = body
        self._open: list[tuple[str, Element]] = []
        self._used: Counter[str] = Counter()

    def add(self, passage: Passage) -> None:
        path = passage.path
        while self._open and not self._holds(self._open[-1][0], path):
            self._open.pop()
        parent = self._open[-1][1] if self._open else self._body
        annex = path.partition("/")[0]
        if annex.startswith("anexo-") and annex != path and not self._open:
            parent = self._container(parent, annex)
            self._open.append((annex, parent))
        element = self._provision(parent, path, "", passage.lines)
        if path:
            self._open.append((path, element))

    def finish(self) -> None:
        """The schema calls an element's text `content`, or `intro` if elements follow it."""
        if not len(self._body):
            self._container(self._body, "")
        for element in self._body.iter():
            if (intro := element.find("intro")) is not None and element[-1] is intro:
                intro.tag = "content"

    @staticmethod
    def _holds(outer: str, path: str) -> bool:
        return (
            ids.contains(outer, path) if path else outer.startswith("anexo-") and "/" not in outer
        )

    def _container(self, parent: Element, path: str, part: str = "") -> Element:
        name = (part or path).rpartition("/")[2]
        eid = "__".join(filter(None, f"{path}/{part}".split("/"))) or "texto"
        eid = f"num_{eid}" if eid[0].isdigit() else eid
        self._used[eid] += 1
        eid += f"_{self._used[eid]}" if self._used[eid] > 1 else ""
        if part and not is_term(name):
            return SubElement(parent, "point", eId=eid)
        if name.startswith("articulo-"):
            return SubElement(parent, "article", eId=eid)
        if _NUMERAL.match(name):
            return SubElement(parent, "section", eId=eid)
        kind = "definicion" if part else name.partition("-")[0] or "texto"
        return SubElement(parent, "hcontainer", eId=eid, name=kind)

    def _provision(self, parent: Element, path: str, part: str, lines: Sequence[Line]) -> Element:
        element = self._container(parent, path, part)
        head = lines[0]
        if head.opens and head.part == part and (label := printed_label(head.text)):
            SubElement(element, "num").text = printable(label)
            lines = [head._replace(text=unlabelled(head.text)), *lines[1:]]
        for place, (child, run) in enumerate(_children(lines, part)):
            if child:
                self._provision(element, path, child, run)
            elif texts := [line.text for line in run if line.text]:
                holder = element if place == 0 else SubElement(element, "hcontainer", name="texto")
                _blocks(SubElement(holder, "intro"), texts)
        return element


def _children(lines: Sequence[Line], part: str) -> list[tuple[str, list[Line]]]:
    """Runs of lines, each with the part directly under `part` that it is in, if any."""
    depth = len(part.split("/")) if part else 0
    runs: list[tuple[str, list[Line]]] = []
    for line in lines:
        segments = line.part.split("/") if line.part else []
        child = "/".join(segments[: depth + 1]) if len(segments) > depth else ""
        if not runs or runs[-1][0] != child or (child and line.opens and line.part == child):
            runs.append((child, []))
        runs[-1][1].append(line)
    return runs


def _blocks(parent: Element, texts: Iterable[str]) -> None:
    for is_table, run in groupby(map(printable, texts), lambda text: "\t" in text):
        if is_table:
            table = SubElement(parent, "table")
            for text in run:
                row = SubElement(table, "tr")
                for cell in text.split("\t"):
                    SubElement(SubElement(row, "td"), "p").text = cell
            continue
        for text in run:
            if text.startswith("$$"):
                SubElement(parent, "block", name="formula").text = text
            elif is_elision(text):
                SubElement(SubElement(parent, "p"), "omissis").text = text
            else:
                SubElement(parent, "p").text = text
