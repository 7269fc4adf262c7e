"""Find an instruction that does not open its paragraph: after a title, or in a closing clause."""

import re
from dataclasses import replace

from reglamento.law.reader import vocabulary
from reglamento.law.reader.citations import cited_instruments
from reglamento.law.reader.instructions import Instruction, read_instruction
from reglamento.law.reader.mentions import find_mentions

_AFTER_TITLE = re.compile(r"(?<=[.:] )(?=[A-ZÁÉÍÓÚ])|(?<=\w )(?=[A-Z][a-zñáéíóú]+(?:se|ar|ir) )")
_AFTER_APPROVAL = re.compile(
    r"(?:aprobar|apruebe?a?se|declarar fundad[oa]) (?:(?![ai]r el ).){1,300}? y"
    r"(?:, en consecuencia,)? (?=[a-z]+(?:ar|ir|se) )"
)
_SPEAKS_OF_ITSELF = re.compile(
    r"(?:^|[.:] )(?:(?:el|la) presente|est[ea]) (?:decreto|resolucion|acuerdo|ley)\b"
    r".{0,300}?(?<! que)(?<! se)(?<! no) (?=(?:deroga|modifica|adiciona|sustituye|deja sin)\b)"
)
_TITLE_WIDTH = 300
_TITLE_BREAKS = 4


def later_instruction(sentence: str, opening: Instruction | None) -> Instruction | None:
    """`opening` is how the sentence reads from its start, which stands if it is understood."""
    if sentence.startswith("Que") or (opening and (opening.changes or opening.repeals)):
        return None
    probe = vocabulary.probe(sentence[: _TITLE_WIDTH * 2])
    breaks = list(_AFTER_TITLE.finditer(sentence, 0, _TITLE_WIDTH))[:_TITLE_BREAKS]
    for title in filter(None, [_AFTER_APPROVAL.match(probe), *breaks]):
        instruction = read_instruction(sentence[title.end() :])
        if not (instruction and instruction.certain):
            continue
        if not opening or _repeats(instruction, sentence[: title.end()], probe[: title.end()]):
            return instruction
    itself = None if opening else _SPEAKS_OF_ITSELF.search(probe)
    return itself and _own_effect(sentence[itself.end() :])


def _repeats(instruction: Instruction, title: str, probe: str) -> bool:
    """Whether a title that reads like an instruction names only what `instruction` does."""
    named = {name for mention in find_mentions(title, probe) for name in mention.names}
    return bool(named) and named <= {step.name for c in instruction.changes for step in c.path}


def _own_effect(clause: str) -> Instruction | None:
    """What follows `El presente decreto rige desde hoy y`, if it names anything."""
    probe = vocabulary.probe(clause)
    repeals = probe.startswith(("deroga", "deja"))
    named = any(mention.names for mention in find_mentions(clause, probe))
    if not (named or (repeals and cited_instruments(clause, probe, 0))):
        return None
    instruction = read_instruction(f"Se {clause}")
    summarises = instruction and not (repeals or instruction.introduces or instruction.problems)
    return instruction and replace(instruction, certain=True, summarises=bool(summarises))
