"""Read a Spanish amending instrument into typed operations."""

from reglamento.law.reader.amendment import read_amendment, with_recited_wording

__all__ = ["read_amendment", "with_recited_wording"]
