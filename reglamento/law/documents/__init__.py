"""From a file as people have it to paragraphs with their source lines and labels."""

from reglamento.law.documents.blocks import Block
from reglamento.law.documents.files import read_document
from reglamento.law.documents.labels import (
    Label,
    definition_name,
    disposition_name,
    read_definition,
    read_label,
)
from reglamento.law.documents.layout import read_blocks

__all__ = [
    "Block",
    "Label",
    "definition_name",
    "disposition_name",
    "read_blocks",
    "read_definition",
    "read_document",
    "read_label",
]
