"""The examples in the README and the docs, run as a reader would run them.

Each page runs in order in an empty folder: a block with a title is written to that file, a pycon
block is a doctest, and a console block's `reglamento` commands must print what the page shows.
"""

import doctest
import re
import shlex
from pathlib import Path
from textwrap import dedent

import pytest

ROOT = Path(__file__).resolve().parent.parent
BLOCK = re.compile(r'^ *```(\w*)(?: title="([^"]+)")?\n(.*?)^ *```$', re.MULTILINE | re.DOTALL)
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
PAGES = [
    page
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
    if re.search("```(pycon|console)", page.read_text("utf-8"))
]


def run_python(text, names, page):
    test = doctest.DocTestParser().get_doctest(text, names, page.name, str(page), 0)
    report = []
    results = doctest.DocTestRunner(optionflags=FLAGS).run(
        test, out=report.append, clear_globs=False
    )
    assert results.attempted
    assert not results.failed, "".join(report)
    names.update(test.globs)


def run_console(text, cli):
    for exchange in re.split(r"^\$ ", text.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
        command, _, shown = exchange.partition("\n")
        program, *words = shlex.split(command, comments=True)
        assert program == "reglamento", f"only reglamento runs in a console block: {command}"
        code, out, err = cli(*words)
        if shown.strip():
            assert doctest.OutputChecker().check_output(shown, out + err, FLAGS), (
                command + out + err
            )
        else:
            assert code in (0, 1), command + err


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_page_runs(page, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "__main__"}
    for language, title, text in BLOCK.findall(page.read_text("utf-8")):
        if title:
            Path(title).parent.mkdir(parents=True, exist_ok=True)
            Path(title).write_text(dedent(text), "utf-8")
        elif language == "pycon":
            run_python(text, names, page)
        elif language == "console":
            run_console(dedent(text), cli)
