"""Import a regulation, apply its instruments in order, and give any provision at any version."""

from reglamento.law.consolidation.amending import apply, as_found
from reglamento.law.consolidation.base import read_base
from reglamento.law.consolidation.conflicts import Conflict, ConflictError
from reglamento.law.consolidation.edition import Edition, Revision

__all__ = ["Conflict", "ConflictError", "Edition", "Revision", "apply", "as_found", "read_base"]
