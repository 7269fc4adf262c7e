import os
import shutil
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from reglamento.cli.main import main
from reglamento.law.specification import load_specification

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
SOURCES = os.environ.get("REGLAMENTO_SOURCES")

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def first_present(what, *candidates):
    """Skip where something from outside the repository is absent; in CI, fail."""
    for candidate in filter(None, candidates):
        if Path(candidate).exists():
            return Path(candidate).resolve()
    give_up = pytest.fail if os.environ.get("CI") else pytest.skip
    return give_up(f"needs {what}")


@pytest.fixture(autouse=True)
def _no_ambient_sources(monkeypatch):
    monkeypatch.delenv("REGLAMENTO_SOURCES", raising=False)


@pytest.fixture(scope="session")
def sources_dir():
    return first_present("the official documents", SOURCES, ROOT / "sources", SHARED / "sources")


@pytest.fixture(scope="session")
def public_dir():
    return first_present("the public Peruvian amendments", SHARED / "public")


@pytest.fixture(scope="session")
def chromium_path():
    names = ("chromium", "chromium-browser", "google-chrome")
    return first_present("Chromium on PATH", *map(shutil.which, names))


@pytest.fixture(scope="session")
def libreoffice_path():
    return first_present("LibreOffice on PATH", shutil.which("soffice"))


@pytest.fixture(scope="session")
def specification():
    return load_specification()


class Finished(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    """Run `reglamento` in this process."""

    def run(*words):
        try:
            code = main([str(word) for word in words])
        except SystemExit as stop:
            code = stop.code
        return Finished(code, *capsys.readouterr())

    return run
