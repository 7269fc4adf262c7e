import pytest

from tests.law.consolidation import lighthouse


@pytest.fixture
def project(tmp_path, monkeypatch):
    """The working folder, with `rules` and `sources` for the invented regulation."""
    for name, text in {
        "rules/xx/faros/regulation.yaml": lighthouse.REGULATION,
        "rules/xx/faros/provisions/2.3.1.yaml": lighthouse.ENTRY,
        "sources/base.txt": lighthouse.BASE,
        "sources/first.txt": lighthouse.FIRST,
        "sources/proposal.txt": lighthouse.PROPOSAL,
        "sources/third.txt": lighthouse.THIRD,
    }.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    return tmp_path
