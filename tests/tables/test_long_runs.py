import io
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from reglamento.tables import progress
from tests.tables.samples import CLEAN, LOSSES, saved

KILLED_WHILE_WRITING = """
import os, signal, sys, polars
from reglamento.cli.main import main

def half_written(frame, file, **options):
    file.write(b"partial")
    file.flush()
    os.kill(os.getpid(), signal.SIGKILL)

polars.DataFrame.write_csv = half_written
main(sys.argv[1:])
"""


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere a hidden scratch file may remain")
def test_a_killed_run_leaves_only_the_earlier_output():
    words = ["run", LOSSES, saved("in.csv", CLEAN), "--by", "intervalo"]
    command = [sys.executable, "-c", KILLED_WHILE_WRITING, *words, "--out", saved("out.csv", "old")]
    assert subprocess.run(command, check=False).returncode == -signal.SIGKILL
    assert sorted(path.name for path in Path().iterdir()) == ["in.csv", "out.csv"]
    assert Path("out.csv").read_text() == "old"


KILLED_WHILE_WRITING_EXCEL = """
import os, signal, sys, zipfile
from reglamento.cli.main import main

close = zipfile.ZipFile.close

def killed_before_the_end(archive):
    if isinstance(getattr(archive.fp, "name", None), str) and archive.mode == "w":
        os.kill(os.getpid(), signal.SIGKILL)
    close(archive)

zipfile.ZipFile.close = killed_before_the_end
main(sys.argv[1:])
"""


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere a hidden scratch file may remain")
def test_a_killed_excel_run_leaves_nothing_in_the_temporary_folder(tmp_path):
    words = ["run", LOSSES, saved("in.csv", CLEAN), "--by", "intervalo", "--out", "out.xlsx"]
    command = [sys.executable, "-c", KILLED_WHILE_WRITING_EXCEL, *words]
    ended = subprocess.run(command, env=os.environ | {"TMPDIR": str(tmp_path)}, check=False)
    assert ended.returncode == -signal.SIGKILL
    assert [path.name for path in Path().iterdir()] == ["in.csv"]


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_progress_shows_on_a_terminal_and_is_wiped(monkeypatch):
    monkeypatch.setattr(progress, "TICK_SECONDS", 0.005)
    terminal, deadline = Terminal(), time.monotonic() + 30
    with progress.showing_progress(terminal):
        for item in progress.counted(range(4), "writing", 4):
            while item == 1 and "25%" not in terminal.getvalue() and time.monotonic() < deadline:
                time.sleep(0.005)
    assert "\rwriting 25%" in terminal.getvalue()
    assert terminal.getvalue().endswith(" \r")
