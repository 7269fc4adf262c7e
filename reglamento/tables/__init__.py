"""Rules over CSV, Excel and Parquet files, and over polars and pandas frames."""

from reglamento.tables.auditing import Audit, audit
from reglamento.tables.calculation import Calculation, calculate, run
from reglamento.tables.faults import Fault, TableError
from reglamento.tables.impacts import Impact, impact
from reglamento.tables.report import impact_report
from reglamento.tables.templates import template
from reglamento.tables.writing import write

__all__ = [
    "Audit",
    "Calculation",
    "Fault",
    "Impact",
    "TableError",
    "audit",
    "calculate",
    "impact",
    "impact_report",
    "run",
    "template",
    "write",
]
