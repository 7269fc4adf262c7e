"""The Reglas Comerciales of Panama. The 2017 proposal applies only when named."""

__base_version__ = "before:pa-11450-2017"
