"""Rules over CSV, Excel and Parquet files, and over polars and pandas frames."""

import lazy_loader

# The stub beside this file lists the names; a run loads no more than it uses.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
