"""Panama's business days."""

from reglamento.core.authoring import Calendar

PANAMA = Calendar("PA")
