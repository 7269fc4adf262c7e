import pytest

from reglamento.forms import validate


@pytest.fixture
def saved(tmp_path):
    def save(content, name="oferta.txt"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.fixture
def check(saved):
    def run(content, form=None, version=None, figures=None):
        table = figures and saved(figures, "cifras.csv")
        return validate(saved(content), form, version, figures=table)

    return run
