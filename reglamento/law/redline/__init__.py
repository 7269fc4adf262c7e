"""Two wordings compared word by word, cell by cell and term by term, and ways to show that.

The Word writer is slow to import, so it stays apart, in `reglamento.law.redline.word`.
"""

from reglamento.law.redline.compare import redline
from reglamento.law.redline.model import Block, Redline, Segment
from reglamento.law.redline.render import to_html, to_json, to_text

__all__ = [
    "Block",
    "Redline",
    "Segment",
    "redline",
    "to_html",
    "to_json",
    "to_text",
]
