"""The Reglas Comerciales of Panama. The 2017 proposal applies only when named."""

import lazy_loader

__base_version__ = "before:pa-11450-2017"

# The stub beside this file lists the names; a chapter is imported when one of its own is used.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
