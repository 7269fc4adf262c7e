"""What one operation makes of the lines of its target."""

import re

from reglamento.law.alignment import likeness
from reglamento.law.consolidation.conflicts import MisfitError
from reglamento.law.consolidation.elisions import SAME_PARAGRAPH, filled, has_elisions
from reglamento.law.consolidation.lines import (
    Line,
    Lines,
    is_elision,
    is_prose,
    is_title,
    label_of,
    printed_label,
    split,
    tagged,
    unlabelled,
)
from reglamento.law.consolidation.parts import before_provisos
from reglamento.law.consolidation.quotes import MISQUOTED, comparable, excerpts, find_quoted
from reglamento.law.operations import ELISION, Operation


def reworded(old: Lines, operation: Operation, path: str, notes: list[str]) -> Lines:
    """The lines after a change of phrase, of paragraph or of wording; none after a deletion."""
    if operation.phrase:
        return _with_phrase(old, operation.previous or "", operation.text or "")
    new = _as_lines(operation.text if operation.action != "delete" else None, old, path)
    quoted = _as_lines(operation.previous, old, path)
    if operation.paragraph is not None:
        return _with_paragraph(old, operation, new, quoted)
    if quoted and not _is_all_of(quoted, old):
        return _with_excerpts(old, new, quoted)
    if new and not quoted and _is_left_hanging(new, old):
        notes.append("its new wording ends in a colon, so what follows that is kept")
        new = (*new, Line(ELISION))
    if new and has_elisions(new):
        return filled(old, new, notes)
    return _labelled(new, old[0])


def _as_lines(text: str | None, old: Lines, path: str) -> Lines:
    """An instrument's text, tagged as `old` is. It opens the provision only if it has its label."""
    texts = split(text)
    own, first = label_of(old[0].text), label_of(texts[0]) if texts else None
    if (
        not texts
        or (own is None and not is_elision(texts[0]))
        or (own and first and first.kind == own.kind)
    ):
        return tagged(texts, path, old[0].part)
    return tagged(["", *texts], path, old[0].part)[1:]


def _labelled(new: Lines, head: Line) -> Lines:
    """`new`, beginning with the label of `head` if it brings none."""
    if not new or (new[0].opens and new[0].part == head.part):
        return new
    label = printed_label(head.text)
    if new[0].opens or not is_prose(new[0].text):
        return (head._replace(text=label), *new)
    return (head._replace(text=f"{label} {new[0].text}".strip()), *new[1:])


def _is_left_hanging(new: Lines, old: Lines) -> bool:
    """Whether `new` announces a list or a formula that only `old` has."""
    return new[-1].text.endswith(":") and len(old) > len(new)


def _is_all_of(quoted: Lines, old: Lines) -> bool:
    texts = (line.text for line in _labelled(quoted, old[0]))
    return comparable(texts) == comparable(line.text for line in old)


def _with_excerpts(old: Lines, new: Lines, quoted: Lines) -> Lines:
    """Replace only what is quoted: a title, a paragraph, or the stretches between elisions."""
    before, after = excerpts(quoted), excerpts(new)
    elided = any(is_elision(line.text) for line in quoted)
    names_it = quoted[0].opens and quoted[0].part == old[0].part
    if names_it and not elided and not (len(quoted) == 1 and is_title(quoted[0].text)):
        raise MisfitError(MISQUOTED)
    only_points = len(before) > 1 and len(before[0]) == 1 and is_title(quoted[0].text)
    if names_it and only_points and before[:1] == after[:1]:
        before, after = before[1:], after[1:]
    spans = find_quoted(old, before)
    if not new:
        return ()
    if len(after) != len(spans):
        raise MisfitError("the old and the new wording are elided in different places")
    lines = list(old)
    for span, excerpt in reversed(list(zip(spans, after, strict=True))):
        lines[span.start : span.stop] = excerpt
    return _labelled(tuple(lines), old[0])


def _with_phrase(old: Lines, phrase: str, replacement: str) -> Lines:
    words = r"\s+".join(map(re.escape, phrase.split()))
    pattern = re.compile(rf"(?<!\w)(?<!\d[.,]){words}(?!\w|[.,]\d)")
    count = sum(len(pattern.findall(line.text)) for line in old) if words else 0
    if count != 1:
        raise MisfitError(f"the words to change are there {count} times" if count else MISQUOTED)
    if not replacement:
        pattern = re.compile(rf" ?{pattern.pattern}")
    return tuple(line._replace(text=pattern.sub(lambda _: replacement, line.text)) for line in old)


def paragraphs(lines: Lines) -> list[range]:
    """A provision's own paragraphs, each with the list, table or formula that it introduces."""
    head = lines[0]
    starts = [at for at, line in enumerate(lines) if line.part == head.part and is_prose(line.text)]
    if len(starts) > 1 and starts[1] == 1 and is_title(head.text):
        starts = starts[1:]
    end = len(lines) if head.part else before_provisos(lines)
    return [range(*ends) for ends in zip(starts, [*starts[1:], end], strict=False)]


def _with_paragraph(old: Lines, operation: Operation, new: Lines, quoted: Lines) -> Lines:
    new = _given_paragraph(new, old[0])
    spans, number = paragraphs(old), operation.paragraph or 0
    adding = operation.action == "add"
    index = number - 1 if number > 0 else len(spans) + number + adding
    if quoted and not adding:
        found = find_quoted(old, excerpts(quoted))
        if len(found) != 1:
            raise MisfitError(MISQUOTED)
        span = found[0]
    elif not 0 <= index < len(spans) + adding:
        raise MisfitError(f"has {len(spans)} paragraphs, so none is number {number}")
    elif adding:
        places = [*(span.start for span in spans), spans[-1].stop if spans else len(old)]
        span = range(places[index], places[index])
    else:
        span = spans[index]
        _check_count(old, spans, index, new)
        brings_own_list = any(line.part != old[0].part or not is_prose(line.text) for line in new)
        span = span if brings_own_list or not new else span[:1]
    if has_elisions(new):
        new = filled(old[span.start : span.stop], new, [])
    rest = old[span.stop :]
    if span.start > 0:
        return (
            *old[: span.start],
            *(line._replace(opens=False) if line.part == old[0].part else line for line in new),
            *rest,
        )
    if adding:
        rest = (Line(unlabelled(old[0].text), old[0].part), *old[1:])
    return _labelled((*new, *rest), old[0])


def _given_paragraph(new: Lines, head: Line) -> Lines:
    """Without the label or title, and the elisions, that only say where the paragraph goes."""
    stretches = excerpts(new)
    if len(stretches) > 1 and stretches[0][0].opens and stretches[0][0].part == head.part:
        stretches = stretches[1:]
    if len(stretches) > 1:
        raise MisfitError("the new paragraph is given in pieces")
    return stretches[0] if stretches else ()


def _check_count(old: Lines, spans: list[range], index: int, new: Lines) -> None:
    """Copies split paragraphs differently, so distrust a count that the wording contradicts."""
    alike = [likeness(old[span.start].text, new[0].text) for span in spans] if new else []
    if alike and alike[index] < SAME_PARAGRAPH <= max(alike) - alike[index] / 2:
        other = alike.index(max(alike)) + 1
        raise MisfitError(f"the new wording is that of paragraph {other}, not of {index + 1}")
