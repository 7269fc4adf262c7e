"""How much one instruction, and one instrument, may name."""

from reglamento.core.errors import InputError

LONGEST_INSTRUCTION = 3_000
LONGEST_RANGE = 500
MOST_MENTIONS = 200
MOST_TARGETS = 1_000
MOST_TARGETS_IN_ALL = 50_000


def check_targets(count: int) -> None:
    if count > MOST_TARGETS_IN_ALL:
        raise InputError(
            f"the document names more than the limit of {MOST_TARGETS_IN_ALL:,} targets"
        )
