"""The sizes past which a document is refused."""

from reglamento.core.errors import InputError
from reglamento.core.files import MEGABYTE

FILE_BYTES = 50 * MEGABYTE
UNPACKED_BYTES = 100 * MEGABYTE
WORD_XML_BYTES = 30 * MEGABYTE
CHARACTERS = 5_000_000
LINES = 200_000
PAGES = 2_000
NESTING = 60


def check_length(characters: int, lines: int, name: str) -> None:
    if characters > CHARACTERS:
        raise InputError(f"{name}: longer than the limit of {CHARACTERS:,} characters")
    if lines > LINES:
        raise InputError(f"{name}: longer than the limit of {LINES:,} lines")
