"""The ROBCP of El Salvador, as the Anexo I words it."""

import lazy_loader

__base_version__ = "sv-anexo-i"

# The stub beside this file lists the names; a chapter is imported when one of its own is used.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
