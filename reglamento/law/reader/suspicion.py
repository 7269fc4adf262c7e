"""Tell what looks like an instruction, though it could not be read as one."""

import re

from reglamento.law.reader import vocabulary
from reglamento.law.reader.instructions import read_location
from reglamento.law.reader.mentions import find_mentions
from reglamento.law.reader.paths import Change
from reglamento.law.reader.vocabulary import NOUN, PREDICATE, VERB, action_of

_WINDOW = 80
_MOST_VERBS = 20
_LIKE_A_VERB = re.compile(
    r"(?!aprob|aprueb|publi|notifi|inscrib|remit|aplic|cumpl|ver )"
    r"(?:se [a-zñ]+ (?:[a-zñ]+[aei]r )?|[a-zñ]+(?:[aei]r|se) )"
)
_STATES_PURPOSE = re.compile(r"tiene (?:por|como) (?:objeto|finalidad)")
_GIVES_WORDING = re.compile(
    r"\b(?:siguiente (?:tenor|texto|redaccion)|(?:tenor|texto|redaccion) siguiente|lea[n ]?|dira)"
    r"(?: ?asi)?:$"
    r"|\bnuev[oa]s? (?:numeral|literal|inciso|parrafo|paragrafo|articulo|redaccion|texto).*:$"
)
_ENDS_FORCE = re.compile(
    r"\b(?:(?:pierde|perdera|cesa)[a-z]* (?:su |de tener )?|dej[a-z]+ de (?:tener|surtir) )"
    r"(?:vigencia|efecto)|\bdej[a-z]+ de regir|\bpor no (?:escrit|puest)"
)
_CHANGED = re.compile(
    r"\b(?:qued|ser|es|son|fue|sido|resulta)\w* (?:modific|derog|elimin|sustitu|reemplaz|suprim)\w+"
)


def looks_like_instruction(sentence: str) -> bool:
    """Whether an amending word stands near a numbered provision."""
    probe = vocabulary.probe(sentence)
    if _STATES_PURPOSE.search(probe, 0, _WINDOW):
        return False
    if orders_something(sentence):
        return True
    hints = _GIVES_WORDING.search(probe[-_WINDOW:]) or _ENDS_FORCE.search(probe, 0, 3 * _WINDOW)
    if hints and _names_provision(sentence, probe, 0, 3 * _WINDOW):
        return True
    ahead = [*VERB.finditer(probe), *NOUN.finditer(probe, 0, _WINDOW)][:_MOST_VERBS]
    behind = [*PREDICATE.finditer(probe), *_CHANGED.finditer(probe)][:_MOST_VERBS]
    return any(
        action_of(word) and _names_provision(sentence, probe, word.end(), word.end() + _WINDOW)
        for word in ahead
    ) or any(
        _names_provision(sentence, probe, max(word.start() - _WINDOW, 0), word.start())
        for word in behind
    )


def orders_something(sentence: str) -> bool:
    """Whether it has an instruction's shape, whatever its verb: `Trasladar el numeral 3 así:`."""
    probe = vocabulary.probe(sentence[:_WINDOW])
    verb = _LIKE_A_VERB.match(probe)
    first = find_mentions(sentence[:_WINDOW], probe)[:1] if verb else []
    return any(verb and mention.names and mention.start - verb.end() <= 4 for mention in first)


def commands_a_change(text: str) -> bool:
    """Whether a sentence inside a provision's wording reads as an order to amend."""
    probe = vocabulary.probe(text)
    return any(
        (verb["command"] or text[verb.start()].isupper())
        and action_of(verb)
        and _names_provision(text, probe, verb.end(), verb.end() + 30)
        for verb in list(VERB.finditer(probe))[:_MOST_VERBS]
    )


def subject_of_heading(sentence: str) -> Change | None:
    """What `En el Anexo 6:` or `… modificación al numeral 3:` says that the next items amend."""
    tail = sentence[-400:]
    starts = [noun.end() for noun in NOUN.finditer(vocabulary.probe(tail))]
    for start in reversed([0, *starts] if sentence.startswith("En ") else starts):
        located = read_location(tail[start:].strip())
        if located and len(located.changes) == 1:
            return located.changes[0]
    return None


def _names_provision(text: str, probe: str, start: int, end: int) -> bool:
    return any(
        mention.names and not probe[start + mention.start].isdigit()
        for mention in find_mentions(text[start:end], probe[start:end])
    )
