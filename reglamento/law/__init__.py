"""Provision ids, the specification, amendments, consolidation and redlines."""
