"""Sentences that change numbers and leave the wording alone."""

import re
from dataclasses import replace

from reglamento.law.reader.designators import read_designators
from reglamento.law.reader.mentions import find_mentions
from reglamento.law.reader.paths import Change, Step
from reglamento.law.reader.references import NotUnderstoodError, Verb, changes_of

RENUMBERS = re.compile(
    r"\bree?numer[a-z]+|\bpas(?:a|an|ara|aran|ando) (?:a ser|a denominarse|a numerarse)"
    r"|\bpasando (?:el|los) .{1,80}? a ser\b"
    r"|\b(?:re)?asignar(?:les?|se)? (?:el|la|los|una?) (?:nuev[oa]s? )?num(?:eral|eracion|ero)"
    r"|\b(?:corr|recorr|ajust|reorden|adecu|modific|cambi)[a-z]* (?:la|su) numeracion"
)
_BECOMES = re.compile(
    r",? (?:(?:que |(?:el|los) cual(?:es)? )?(?:pas[a-z]+ )?a (?:ser|denominarse|numerarse)"
    r"|(?:se ree?numer[a-z]+ |queda[a-z]* (?:ree?numerad[oa]s? )?)?como)"
    r"(?: (?:el|los|nuevos?))*(?: [a-z]{5,})?(?= )"
)
_OPENING = re.compile(r"(?:(?:se )?(?:propone )?ree?numer[a-z]+|pasando)?")
_ANCHOR = re.compile(r"(?:despues|a continuacion|posteriores?|siguientes?) (?:del?|al?)(?: \w+)? $")


def renumberings(text: str, probe: str) -> list[Change]:
    """One change for each new number stated, or else one for the whole range."""
    becomes = _BECOMES.search(probe)
    if becomes is None:
        return [_range(text, probe)]
    opening = _OPENING.match(probe)
    verb = Verb("renumber", 0, opening.end() if opening else 0)
    before, seen = text[: becomes.start()], probe[: becomes.start()]
    mentions = find_mentions(before, seen)
    changes = changes_of(before, seen, [verb], mentions) if all(m.exact for m in mentions) else []
    if not changes or any(
        change.listed or change.paragraph or not change.path for change in changes
    ):
        raise NotUnderstoodError("it is not clear which provisions are renumbered")
    new = read_designators(probe, becomes.end(), mentions[0].style or "numeral")
    if not new or not new.exact or len(new.names) != len(changes):
        raise NotUnderstoodError("the new numbers do not pair with the old ones")
    if find_mentions(text[new.end :], probe[new.end :]):
        raise NotUnderstoodError("it is not clear which provisions are renumbered")
    prefix = "articulo-" if mentions[0].kind == "article" else ""
    return [
        replace(change, new_name=prefix + name.rstrip("º°"))
        for change, name in zip(changes, new.names, strict=True)
    ]


def _range(text: str, probe: str) -> Change:
    named = [
        mention
        for mention in find_mentions(text, probe)
        if mention.names and not _ANCHOR.search(probe[: mention.start][-40:])
    ]
    if not named or not named[0].ranged or any(len(m.names) > 1 for m in named[1:]):
        raise NotUnderstoodError("a renumbering that gives neither a range nor the new numbers")
    span, *holders = named
    if any(holder.kind == span.kind for holder in holders):
        raise NotUnderstoodError("it is not clear which provisions are renumbered")
    path = [Step(mention.kind, mention.names[0]) for mention in (*reversed(holders), span)]
    return Change("renumber", tuple(path), through=span.names[-1])
