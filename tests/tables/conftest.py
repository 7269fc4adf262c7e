import pytest

from tests.tables.samples import LOSSES, saved


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def losses(cli):
    """Share losses by interval, from a file of this content into `out.csv`."""

    def run(content, *options):
        source = saved("in.csv", content)
        return cli("run", LOSSES, source, "--by", "intervalo", "--out", "out.csv", *options)

    return run
