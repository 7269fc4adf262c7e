import json
import os
import subprocess
import sys

import pytest

from reglamento.core.errors import InputError
from reglamento.site import output
from reglamento.site.links import broken_links
from reglamento.site.pages import overviews
from tests.conftest import ROOT
from tests.site.invented import write_project


def contents_of(folder):
    return {
        p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()
    }


def built(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(folder.name)
    output.write_manifest(folder)
    return folder


def test_plain_mkdocs_builds_the_same_site_byte_for_byte(site_dir, tmp_path):
    command = [
        sys.executable,
        "-m",
        "mkdocs",
        "build",
        "-f",
        ROOT / "mkdocs.yml",
        "-d",
        tmp_path / "a",
    ]
    environment = os.environ | {"PYTHONHASHSEED": "7", "SOURCE_DATE_EPOCH": "1"}
    subprocess.run(command, cwd=tmp_path, env=environment, check=True, capture_output=True)
    ours, theirs = contents_of(site_dir), contents_of(tmp_path / "a")
    assert [name for name in ours | theirs if ours.get(name) != theirs.get(name)] == []


def test_a_users_own_project_is_built_and_a_failed_build_leaves_it(cli, tmp_path, monkeypatch):
    project, out = write_project(tmp_path), tmp_path / "out" / "site"
    (project.sources / "receta.txt").write_text("Dos huevos.")
    report = json.loads(cli("site", *project.options, "--out", out, "--json").out)
    assert report["url"] == (out / "index.html").as_uri()
    assert (list(report["sources"]), report["missing"]) == (["xx-1"], [])
    assert [file["path"] for file in report["unrecognised"]] == [
        str(project.sources / "receta.txt")
    ]
    assert "<ins>" in (out / "xx/faros/2.1.html").read_text("utf-8")

    earlier = contents_of(out.parent)
    monkeypatch.setattr(
        overviews, "_add_sources", lambda page: page.paragraph(page.link("no.html"))
    )
    failed = cli("site", *project.options, "--out", out)
    assert failed.code == 2
    assert "index.html links to no.html" in failed.err
    assert contents_of(out.parent) == earlier


@pytest.mark.parametrize("out", [".", "tesis.doc"])
def test_what_we_did_not_make_is_refused(cli, tmp_path, out):
    (tmp_path / "tesis.doc").write_text("años de trabajo")
    assert cli("site", "--out", tmp_path / out).code == 2
    assert contents_of(tmp_path) == {"tesis.doc": "años de trabajo".encode()}


def test_a_rebuild_drops_stale_pages_and_keeps_the_users_files(tmp_path):
    out = built(tmp_path / "old", "index.html", "gone/a.html", "kept/b.html")
    (out / "kept" / "notas.txt").write_text("mías")
    output.install(built(tmp_path / "new", "index.html"), out)
    assert contents_of(out) == {
        output.MANIFEST: b"index.html\n",
        "index.html": b"new",
        "kept/notas.txt": "mías".encode(),
    }
    assert not (out / "gone").exists()


@pytest.mark.parametrize("theirs", ["a/b.html", "a"])
def test_a_users_file_is_never_overwritten(tmp_path, theirs):
    out = built(tmp_path / "old", "index.html")
    (out / theirs).parent.mkdir(exist_ok=True)
    (out / theirs).write_text("mío")
    earlier = contents_of(out)
    with pytest.raises(InputError, match="not ours"):
        output.install(built(tmp_path / "new", "index.html", "a/b.html"), out)
    assert contents_of(out) == earlier


def test_an_edited_manifest_removes_nothing_outside_the_site(tmp_path):
    out = built(tmp_path / "old", "index.html")
    (tmp_path / "fuera.txt").write_text("mío")
    (out / output.MANIFEST).write_text("index.html\n../fuera.txt\n")
    output.install(built(tmp_path / "new", "index.html"), out)
    assert (tmp_path / "fuera.txt").exists()


def test_a_missing_page_or_anchor_is_a_broken_link():
    links = ("../b.html#x", "../b.html#y", "c.html", "#aqui", "https://example.org/")
    pages = {
        "a/a.html": '<p id="aqui">' + "".join(f'<a href="{link}">' for link in links),
        "b.html": '<h2 id="x">',
    }
    assert [problem.split()[3] for problem in broken_links(pages, pages, pages)] == [
        "../b.html#y,",
        "c.html,",
    ]


def test_no_link_is_broken_in_the_frame_or_the_manual_either(official_site_dir):
    files = contents_of(official_site_dir)
    pages = {name: data.decode() for name, data in files.items() if name.endswith(".html")}
    assert list(broken_links(pages, pages, files)) == []
