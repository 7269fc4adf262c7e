"""Short ways to write an invented instrument and to say what was read from it."""

from reglamento.law.reader import read_amendment


def read(document):
    """Read a document whose paragraphs are parted by ` | `."""
    return read_amendment(document.replace(" | ", "\n\n"))


def fact(operation):
    """`modify 3.1`, with `#2` for a paragraph, `>3.2` for a new number and `..3.9` for a range."""
    marks = {"#": operation.paragraph, ">": operation.new_target, "..": operation.through}
    detail = "".join(f"{mark}{value}" for mark, value in marks.items() if value)
    return f"{operation.action} {operation.target}{detail}"


def facts(amendment):
    return [fact(operation) for operation in amendment.operations]


def texts(amendment):
    return {operation.target: operation.text for operation in amendment.operations}
