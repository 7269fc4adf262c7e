"""How versions are named: an instrument's id, `before:` and an id, or `base`."""

BASE = "base"
"""A regulation's original text."""
BEFORE = "before:"
