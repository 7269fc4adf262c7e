import re
import subprocess
import sys

import polars as pl
import pytest

from tests.test_manual import ROOT, run_console

EXAMPLES = ROOT / "docs" / "examples"


def test_the_page_runs_on_the_generated_month(cli):
    subprocess.run([sys.executable, EXAMPLES / "worked_month.py", "."], check=True)
    page = (EXAMPLES / "worked-month.md").read_text("utf-8")
    sessions = re.findall(r"```shell-session\n(.*?)```", page, re.DOTALL)
    assert len(sessions) == 5
    for session in sessions:
        run_console(session, cli)
    shared = pl.read_parquet("perdidas.parquet")["perdidas_reales_linea [MWh]"].sum()
    assert shared == pytest.approx(11_300, rel=0.01)
    assert pl.read_csv("panama.csv")["compra_largo_plazo [MW]"].sum() == 66
