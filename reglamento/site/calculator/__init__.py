"""A formula's calculator: a form, with the formula's tree as data for one generic script."""

from reglamento.site.calculator.form import calculator_html

__all__ = ["calculator_html"]
