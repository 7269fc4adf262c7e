"""Read, check, write and migrate fixed-column market files."""

from reglamento.forms.findings import Finding, FormError
from reglamento.forms.records import MarketFile, read_form, write_form
from reglamento.forms.validation import Report, validate

__all__ = ["Finding", "FormError", "MarketFile", "Report", "read_form", "validate", "write_form"]
