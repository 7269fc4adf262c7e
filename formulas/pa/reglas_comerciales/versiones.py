"""The instruments that reword the Reglas Comerciales."""

PROPUESTA = "pa-11450-2017"
