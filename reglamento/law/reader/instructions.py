"""Read one sentence as an instruction: what it changes, and whether wording follows it."""

import re
from dataclasses import dataclass, replace

from reglamento.law.reader import vocabulary
from reglamento.law.reader.citations import cited_instruments
from reglamento.law.reader.limits import LONGEST_INSTRUCTION, MOST_MENTIONS
from reglamento.law.reader.links import Link, link_between, link_from_verb
from reglamento.law.reader.mentions import Mention, find_mentions
from reglamento.law.reader.paths import ANY, Change, placed
from reglamento.law.reader.references import NotUnderstoodError, Verb, changes_of
from reglamento.law.reader.renumbering import RENUMBERS, renumberings
from reglamento.law.reader.vocabulary import (
    DETERMINER,
    INSTRUMENT,
    INTRODUCES,
    PREDICATE,
    VERB,
    action_of,
)

_LEAD_IN = re.compile(
    r"(?:(?:asimismo|ademas|igualmente|finalmente|tambien|nota)[,:]? )?"
    r"(?:(?:establecer|disponer|declarar|ordenar|establecese|disponese|se establece) que,? )?"
)
_FRONTED = re.compile(r"(?:en|al?|del?) ")
_SUBJECT = re.compile(rf"(?:{DETERMINER} ){{1,3}}")
_NEW_CLAUSE = re.compile(r"(?:[,;.]| [ye]|asimismo,?|asi como) $")
_CURRENT = r"\b(?:actual(?:es)?|vigentes?|que dicen?)\W*$"
_COLON = re.compile(r":(?!\d)")
_LIST_AFTER_COLON = re.compile(r"(?:[\d.,;()\s]|\b(?:[a-z]|al|del)\b|“·+”)+$")
_WHOLE_INSTRUMENT = re.compile(
    rf"(?:[, ]+a partir del? [^,]{{1,40}}?(?:\d{{4}}|,))?[, ]*(?:{DETERMINER} ){{0,3}}{INSTRUMENT}"
)
_ANOTHER_INSTRUMENT = re.compile(
    rf"(?:(?:[,;]|asi como) (?:el|l[ao]s?) | y (?:{DETERMINER} ){{0,2}}){INSTRUMENT}"
)
_ATTACHES = re.compile(r"parte (?:integrante )?de (?:la|el) presente|parte integrante del presente")
_PARTIAL = re.compile(
    r"\b(?:salvo|excepto|excepcion|parcial(?:mente)?|unicamente|solo|en cuanto|respecto"
    r"|siempre que|(?:por|durante) (?:el|un) (?:plazo|periodo|termino|lapso)"
    r"|en (?:todo )?(?:lo|aquello) |en (?:la parte|el extremo|el sentido)|hasta que|mientras"
    r"|en sus? (?!totalidad|orden|anexo|numeral|articulo|literal|inciso|apartado))\b"
)
# What may follow the last provision of a deletion without limiting it.
_HARMLESS = re.compile(
    r"[\s,.;]*(?:$|[“(–-]|(?:del?|al?|y|e|asi|por|ambos|todos|conforme|segun|que|cuyos?"
    r"|con efectos?"
    r"|actual(?:es)?|vigentes?|siguientes?|respectivamente|referentes?|relativ[oa]s?|sobre"
    r"|en (?:el|l[ao]s?|su totalidad|todas sus)|[a-z]+[ai]d[oa]s?)\b)"
)
_BY_MEANS = re.compile(
    r"\b(?:agreg|incorpor|adicion|inclu|a[ñn]ad|elimin|suprim|re?emplaz|sustitu|cambi)[aiy]e?ndo"
)
_REFUSALS = {
    "the list of provisions has no stated end": re.compile(
        r"[\d)],? y (?:(?:l[ao]s )?(?:siguientes|demas|sucesivos)\b(?! [a-z]+[eo]s\b)|ss\b)"
    ),
    "it is not clear whether the letter is a literal or part of the number": re.compile(
        r"\d\.\d+ [a-d](?:[.,:]|$| del? )"
    ),
    "a transitory article cannot be told from the article with its number": re.compile(
        r"\bart(?:iculos?|s?\.) (?:\S+ (?:y \S+ )?)?transitorio"
    ),
}
_ANOTHER_OBJECT = re.compile(
    r"(?:,? asi como|,? y) (?:el|l[ao]s?|sus?|tod[oa]s?) (?!siguiente|modificat)(?=[a-z])"
    r"(?![a-z ]{0,60}(?:contrari|opong))"
)
_RENUMBERING_CLAUSE = re.compile(
    r"(?:[,;.]|,? y) (?=pasando |(?:se )?ree?numer|(?:el|los) actual(?:es)? "
    r"|(?:se )?(?:corr|recorr|ajust|reorden|adecu)[a-z]* (?:la|su) numeracion)"
)


@dataclass(frozen=True)
class Instruction:
    changes: tuple[Change, ...] = ()
    repeals: tuple[str, ...] = ()
    problems: tuple[str, ...] = ()
    """Why all or part of it is unread."""
    tail: str = ""
    """Wording that follows in the same paragraph."""
    introduces: bool = False
    """It ends in a colon, or says that wording follows."""
    quotes_current: bool = False
    """What follows is the present wording, as in `Sustitúyase el numeral 3 actual:`."""
    partial: bool = False
    """It limits its own reach: `salvo…`, `en su parte final`, `reemplazando la fórmula`."""
    summarises: bool = False
    """It only tells of changes that are worded elsewhere in the instrument."""
    certain: bool = True
    """False for what could as well be a regulation's own sentence: `Modificar las tarifas`."""


def read_instruction(sentence: str) -> Instruction | None:
    """The instruction that `sentence` begins with, or None if it does not begin like one."""
    probe = vocabulary.probe(sentence[: LONGEST_INSTRUCTION + 1])
    start = _skip(_LEAD_IN, probe)
    text, probe = sentence[start:], probe[start:]
    verb = VERB.match(probe)
    if not verb and not _may_open_otherwise(text, probe):
        return None
    end = _head_end(probe)
    shape = Instruction(
        tail=text[end + 1 :].strip(),
        introduces=end < len(probe) or bool(INTRODUCES.search(probe[-80:])),
        quotes_current=bool(re.search(_CURRENT, probe[:end][-20:])),
        partial=bool(_PARTIAL.search(probe, 0, end)),
    )
    if end + start > LONGEST_INSTRUCTION:
        reason = f"longer than the limit of {LONGEST_INSTRUCTION:,} characters"
        return Instruction(problems=(reason,)) if verb else None
    try:
        return _read(text[:end], probe[:end], shape)
    except NotUnderstoodError as error:
        return replace(shape, problems=(str(error),))


def read_location(sentence: str) -> Instruction | None:
    """A bare reference such as `En el numeral 3.2 del Anexo 6:`, ahead of a `Donde dice`."""
    probe = vocabulary.probe(sentence[:LONGEST_INSTRUCTION])
    mentions = find_mentions(sentence, probe)[:MOST_MENTIONS]
    if not mentions or not re.fullmatch(r"(?:en )?(?:el |la )?", probe[: mentions[0].start]):
        return None
    try:
        changes = changes_of(sentence, probe, [Verb("modify", 0, mentions[0].start)], mentions)
    except NotUnderstoodError as error:
        return Instruction(problems=(str(error),), introduces=True)
    return Instruction(tuple(changes), introduces=True)


def _skip(pattern: re.Pattern[str], probe: str) -> int:
    found = pattern.match(probe)
    return found.end() if found else 0


def _may_open_otherwise(text: str, probe: str) -> bool:
    """Whether it opens with the provision, as `En el numeral 3, eliminar…` does."""
    opening = _skip(_FRONTED, probe)
    opening += _skip(_SUBJECT, probe[opening : opening + 40])
    if not opening:
        return False
    first = find_mentions(text[: opening + 60], probe[: opening + 60])[:1]
    return bool(first) and first[0].start == opening


def _head_end(probe: str) -> int:
    """Where the colon that introduces the wording is, or else the end."""
    for colon in _COLON.finditer(probe):
        before, after = probe[: colon.start()], probe[colon.end() :]
        plural = before.endswith(("s", "del"))
        if plural and after.strip() and _LIST_AFTER_COLON.match(after[:400]) and len(after) < 400:
            continue
        titled = after.endswith(":") and len(after) < 150 and INTRODUCES.search(after[-30:])
        if not titled or INTRODUCES.search(before[-60:]):
            return colon.start()
    return len(probe)


def _read(text: str, probe: str, shape: Instruction) -> Instruction | None:
    first = VERB.match(probe)
    for reason, pattern in _REFUSALS.items():
        if pattern.search(probe) and (first or PREDICATE.search(probe)):
            raise NotUnderstoodError(reason)
    if RENUMBERS.search(probe):
        if not first or action_of(first) == "renumber" or RENUMBERS.match(probe):
            return replace(shape, changes=tuple(renumberings(text, probe)))
        return _with_renumbering(text, probe, shape)
    mentions = find_mentions(text, probe)
    if len(mentions) > MOST_MENTIONS:
        raise NotUnderstoodError(f"has more than the limit of {MOST_MENTIONS} references")
    if first:
        return _read_clauses(text, probe, mentions, first, shape)
    verb = VERB.search(probe)
    if _FRONTED.match(probe):
        acts = verb and any(0 <= m.start - verb.end() < 25 for m in mentions)
        return _read_clauses(text, probe, mentions, verb, shape) if verb and acts else None
    return _read_subject_first(text, probe, verb, shape)


def _read_subject_first(
    text: str, probe: str, verb: re.Match[str] | None, shape: Instruction
) -> Instruction | None:
    """`El numeral 3 queda redactado así`, `Los artículos 5 y 6 se derogan`."""
    if predicate := PREDICATE.search(probe):
        acting, end = Verb("delete" if predicate["delete"] else "modify", 0, 0), predicate.start()
    elif verb and verb["present"] and (action := action_of(verb)):
        acting, end = Verb(action, 0, 0), verb.start()
    else:
        return None
    mentions = find_mentions(text[:end], probe[:end])
    if not any(mention.names for mention in mentions):
        return None
    if not shape.introduces and (acting.action != "delete" or len(probe) - end > 30):
        return replace(shape, problems=("it is not clear what changes",), certain=False)
    return _checked(changes_of(text[:end], probe[:end], [acting], mentions), shape)


def _read_clauses(
    text: str, probe: str, mentions: list[Mention], first: re.Match[str], shape: Instruction
) -> Instruction | None:
    found = [first] + [
        verb
        for verb in VERB.finditer(probe, first.end())
        if _NEW_CLAUSE.search(probe[: verb.start()][-12:])
    ]
    verbs: list[Verb] = []
    taken = [mention for mention in mentions if mention.end <= first.start()]
    for verb, following in zip(found, [*found[1:], None], strict=True):
        end = following.start() if following else len(probe)
        own = [mention for mention in mentions if verb.end() <= mention.start < end]
        action = action_of(verb)
        link = link_from_verb(probe[verb.end() : own[0].start]) if own else Link.UNKNOWN
        if action and link not in (Link.UNKNOWN, Link.CITED):
            verbs.append(Verb(action, verb.start(), verb.end()))
            taken += own
        elif following and verb.end() + 3 >= following.start():
            raise NotUnderstoodError("it is not clear which action falls on which provision")
        else:
            shape = _without_provision(text[:end], probe[:end], verb, own, shape)
    if not verbs:
        return shape if shape.changes or shape.repeals or shape.problems else None
    end = taken[-1].end
    titled = text[end:].lstrip(" ,.")[:1].isupper()
    if verbs[-1].action == "delete" and not (titled or _HARMLESS.match(probe, end)):
        shape = replace(shape, partial=True)
    if _has_unknown_object(probe, taken, verbs):
        shape = replace(
            shape, problems=(*shape.problems, "it also acts on something that is not a provision")
        )
    read = _checked(changes_of(text, probe, verbs, taken), shape)
    return replace(read, certain=True, partial=read.partial or bool(_BY_MEANS.search(probe)))


def _without_provision(
    text: str, probe: str, verb: re.Match[str], own: list[Mention], shape: Instruction
) -> Instruction:
    """A clause whose object is a whole document, or nothing that can be named."""
    action = action_of(verb)
    whole = _WHOLE_INSTRUMENT.match(probe, verb.end())
    cites = bool(own) and link_between(probe[verb.end() : own[0].start]) is Link.CITED
    named = any(mention.names for mention in own)
    if whole and action == "delete" and not shape.partial and (cites or not named):
        cited = cited_instruments(text, probe, verb.end())
        if cited and not _ANOTHER_INSTRUMENT.search(probe, whole.end()):
            return replace(shape, repeals=(*shape.repeals, *cited))
    if action == "modify" and (whole or verb["noun"]) and all(m.kind == "annex" for m in own):
        cited = cited_instruments(text, probe, verb.end())
        frame = Change("modify", (), ANY, instrument=cited[0] if cited else None)
        return replace(shape, changes=(*shape.changes, frame), certain=bool(whole))
    if (action == "add" and _ATTACHES.search(probe)) or (
        action is None and not named and not verb["command"]
    ):
        return shape
    reason = (
        "it is not clear what the instruction acts on"
        if action
        else "it affects a provision without changing its wording"
    )
    certain = bool(verb["command"] or verb["repealed"]) or (named and not verb["present"])
    return replace(shape, problems=(*shape.problems, reason), certain=certain)


def _has_unknown_object(probe: str, mentions: list[Mention], verbs: list[Verb]) -> bool:
    """`el numeral 3, así como las tablas anexas`: something listed that is no mention."""
    ends = {mention.end for mention in mentions}
    starts = [mention.start for mention in mentions] + [verb.end for verb in verbs]
    return any(
        (found.start() in ends or "asi como" in found[0])
        and not any(0 <= start - found.end() <= 20 for start in starts)
        for found in _ANOTHER_OBJECT.finditer(probe)
    )


def _checked(changes: list[Change], shape: Instruction) -> Instruction:
    if shape.partial and any(change.action == "delete" for change in changes):
        raise NotUnderstoodError("the deletion is partial or conditional")
    if not changes:
        raise NotUnderstoodError("it is not clear what the instruction acts on")
    named = [change for change in shape.changes if change.listed != ANY]
    return replace(shape, changes=(*named, *changes))


def _with_renumbering(text: str, probe: str, shape: Instruction) -> Instruction | None:
    """`Adicionar el literal c), pasando el actual c) a ser d)`: the renumbering comes first."""
    cut = _RENUMBERING_CLAUSE.search(probe)
    if not cut or RENUMBERS.search(probe, 0, cut.start()):
        raise NotUnderstoodError("it is not clear which provisions are renumbered")
    main = _read(text[: cut.start()], probe[: cut.start()], shape)
    if main is None or not main.changes:
        return main
    try:
        moved = renumberings(text[cut.end() :], probe[cut.end() :])
    except NotUnderstoodError as error:
        return replace(main, problems=(*main.problems, str(error)))
    moved = [replace(change, path=placed(change.path, main.changes[0].path)) for change in moved]
    adds = main.changes[0].action == "add"
    return replace(main, changes=(*moved, *main.changes) if adds else (*main.changes, *moved))
