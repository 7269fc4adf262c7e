"""Import the text of a regulation."""

from itertools import pairwise

from reglamento.core.errors import InputError
from reglamento.law.consolidation.edition import Edition, Passage
from reglamento.law.consolidation.lines import Line, label_of, tagged
from reglamento.law.consolidation.outline import Start, outline
from reglamento.law.documents import Block, read_blocks
from reglamento.law.operations import Remark

_SENTENCE_WORDS = 4


def read_base(text: str, name: str = "the base") -> Edition:
    """The regulation as first worded: without page furniture, contents or a publisher's notes."""
    every_block = read_blocks(text)
    blocks = [block for block in every_block if block.is_content and block.text.strip()]
    texts = [block.text for block in blocks]
    starts, strays = outline(texts)
    if not any(start.path for start in starts):
        raise InputError(f"{name}: no numeral or article was found in it, so it cannot be a base")
    passages = [
        Passage(start.path, tagged(own, start.path) if start.path else tuple(map(Line, own)))
        for start, end in pairwise([Start(0, ""), *starts, Start(len(texts), "")])
        if (own := texts[start.at : end.at])
    ]
    provisions = {passage.path: passage.lines for passage in passages if passage.path}
    worded = [stray for stray in strays if _is_worded(texts[stray.at])]
    return Edition(
        provisions=provisions,
        paths=sorted(provisions),
        base=tuple(passages),
        doubled=frozenset(stray.path for stray in worded if stray.path in provisions),
        notes=(*_publishers(every_block), *(_stray(blocks[s.at], s.path) for s in worded)),
    )


def _is_worded(text: str) -> bool:
    label = label_of(text)
    return (
        label is not None
        and label.rest[:1].isupper()
        and len(label.rest.split()) >= _SENTENCE_WORDS
    )


def _stray(block: Block, path: str) -> Remark:
    reason = f"{path} repeats a number or is out of order; it is kept with the text above it"
    return Remark(block.line, block.text, reason)


def _publishers(blocks: list[Block]) -> list[Remark]:
    notes = [block for block in blocks if block.kind == "note"]
    reason = (
        f"{len(notes)} paragraphs of publisher's notes and later wording are set apart; "
        "the base is the original wording"
    )
    return [Remark(notes[0].line, notes[0].text, reason)] if notes else []
