"""Which of the documents that an instrument cites is the one being consolidated."""

import re
from collections import Counter
from collections.abc import Sequence

from reglamento.law.consolidation.edition import Edition
from reglamento.law.consolidation.lines import joined
from reglamento.law.operations import Operation, Remark, is_same_instrument

_TITLE_LINES = 15


def other_documents(edition: Edition, operations: Sequence[Operation]) -> set[str]:
    """All but the one in the base's title, or else the most cited.

    An instrument begins with its main subject. If that goes by name alone, a number that comes
    later is taken for another document's.
    """
    counts = Counter(operation.instrument for operation in operations if operation.instrument)
    cited = [name for name, _ in counts.most_common()]
    ours = _in_title(edition, cited)
    if not ours and cited and operations[0].instrument:
        ours = cited
    return {name for name in cited if not (ours and is_same_instrument(name, ours[0]))}


def unconfirmed(edition: Edition, operations: Sequence[Operation]) -> list[Remark]:
    """A note if only some operations cite a document, and the base does not say that it is that."""
    first = next((operation for operation in operations if operation.instrument), None)
    if not (edition.base and first and first.instrument) or _in_title(edition, [first.instrument]):
        return []
    reason = f"{first.instrument} is taken to be this regulation, whose title does not cite it"
    mixed = any(operation.instrument is None for operation in operations)
    return [Remark(first.line, f"{first.action} {first.target}", reason)] if mixed else []


def _in_title(edition: Edition, cited: list[str]) -> list[str]:
    title = _numbers(joined(edition.base[0].lines[:_TITLE_LINES]) if edition.base else "")
    return [name for name in cited if _numbers(re.sub(r" de \d{4}$", "", name)) in title]


def _numbers(text: str) -> str:
    return "".join(f"<{digits.lstrip('0')}>" for digits in re.findall(r"\d+", text))
