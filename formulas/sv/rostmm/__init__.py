"""The ROSTMM, which the ROBCP replaced."""

__base_version__ = "before:sv-21-e-2006"
