"""The unit that the layout step gives."""

from dataclasses import dataclass
from typing import Literal

BlockKind = Literal[
    "text", "heading", "row", "formula", "picture", "furniture", "contents", "front-matter", "note"
]


@dataclass(frozen=True, slots=True)
class Block:
    """A paragraph, list item, heading, table row or formula, on one line and without markup.

    A `heading` is one that the source marks as such; in plain text, headings are `text`. A `row`
    has tabs between its cells. A `note` is a publisher's, with any later wording that it quotes.
    """

    kind: BlockKind
    text: str
    """Struck words are included."""
    lines: tuple[int, ...]
    """The source lines, counted from 1."""
    unstruck: str | None = None
    """The text without its struck words, where it has any."""

    @property
    def line(self) -> int:
        return self.lines[0]

    @property
    def is_content(self) -> bool:
        """Whether this is the document's own wording, and not something set apart from it."""
        return self.kind in ("text", "heading", "row", "formula")
