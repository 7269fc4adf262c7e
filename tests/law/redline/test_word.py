import io
import subprocess
import zipfile
from xml.etree import ElementTree

from reglamento.law.redline import redline
from reglamento.law.redline.word import Section, to_docx

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
BEFORE = "1.1 El faro luce diez horas.\nSobra este párrafo.\nLuz\tMillas\nRoja\t12"
AFTER = "1.1 El faro luce doce horas.\nLuz\tMillas\nRoja\t12\nVerde <y> azul\t9"


def written(before=BEFORE, after=AFTER):
    return to_docx("Acuerdo\x00 1", [Section("1.1", redline(before, after))], author="acuerdo-1")


def body(data):
    return ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read("word/document.xml"))


def test_changes_are_tracked_revisions():
    root = body(written())
    assert [text.text for text in root.findall(f".//{W}del//{W}delText")] == [
        "diez",
        "Sobra este párrafo.",
    ]
    assert [text.text for text in root.findall(f".//{W}ins//{W}t")] == [
        "doce",
        "Verde <y> azul",
        "9",
    ]
    assert len(root.findall(f".//{W}pPr/{W}rPr/{W}del")) == 1
    assert len(root.findall(f".//{W}trPr/{W}ins")) == 1
    revisions = [*root.iter(f"{W}ins"), *root.iter(f"{W}del")]
    assert len({revision.get(f"{W}id") for revision in revisions}) == len(revisions)
    assert {(r.get(f"{W}author"), r.get(f"{W}date")) for r in revisions} == {("acuerdo-1", None)}


def test_a_wording_that_we_lack_is_said_and_not_tracked():
    root = body(written(before=None))
    assert "no está en las fuentes" in "".join(root.itertext())
    assert not root.findall(f".//{W}ins")


def test_a_word_processor_sees_the_revisions(libreoffice_path, tmp_path):
    (tmp_path / "redline.docx").write_bytes(written())
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [libreoffice_path, profile, "--headless", "--convert-to", "fodt", "redline.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=120)
    text = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
    root = ElementTree.parse(tmp_path / "redline.fodt")
    assert len(list(root.iter(f"{text}deletion"))) == 2
    assert len(list(root.iter(f"{text}insertion"))) >= 2
