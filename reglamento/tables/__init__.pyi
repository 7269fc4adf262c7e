from .auditing import Audit, audit
from .calculation import Calculation, calculate, run
from .faults import Fault, TableError
from .impacts import Impact, impact
from .report import impact_report
from .templates import template
from .writing import write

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
