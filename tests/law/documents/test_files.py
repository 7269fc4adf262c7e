import subprocess
import zipfile

import docx
import pypdfium2
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from reglamento.core.errors import InputError
from reglamento.law.documents import read_blocks, read_document

PARAGRAPHS = [
    f"{n}.1 El operador revisará cada mañana las lecturas del grupo {n}. "
    + "Después avisará por escrito a quienes figuren en el registro que lleva para ese fin, " * 5
    + "y cerrará el día."
    for n in range(1, 16)
]


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def word_file(folder, body, numbering=""):
    document = docx.Document()
    spaces = nsdecls("w", "m")
    document.element.body[:0] = list(parse_xml(f"<w:body {spaces}>{body}</w:body>"))
    lists = document.part.numbering_part.element
    lists.extend(list(parse_xml(f"<w:numbering {spaces}>{numbering}</w:numbering>")))
    document.save(folder / "documento")
    return folder / "documento"


def test_word_is_read_with_its_changes_accepted_and_struck_words_marked(tmp_path):
    body = (
        f"<w:p>{run('Rige ')}<w:del><w:r><w:delText>un día</w:delText></w:r></w:del>"
        f"<w:ins>{run('un mes')}</w:ins>{run(' o ', '<w:strike/>')}{run('dos', '<w:strike/>')}"
        f"{run(' oculto', '<w:vanish/>')}</w:p>"
    )
    assert read_document(word_file(tmp_path, body)) == "Rige un mes~~ o dos~~"


def test_word_tables_are_rows_of_cells(tmp_path):
    def row(*cells):
        return "<w:tr>" + "".join(f"<w:tc><w:p>{run(c)}</w:p></w:tc>" for c in cells) + "</w:tr>"

    body = f"<w:tbl>{row('Campo', 'Hora')}{row('', '13')}</w:tbl>"
    assert read_document(word_file(tmp_path, body)) == "Campo\tHora\n\t13"


def test_word_lists_get_their_numbers(tmp_path):
    levels = "".join(
        f'<w:lvl w:ilvl="{depth}"><w:start w:val="{start}"/><w:numFmt w:val="{style}"/>'
        f'<w:lvlText w:val="{label}"/></w:lvl>'
        for depth, (start, style, label) in enumerate(
            [(3, "upperRoman", "%1."), (1, "decimal", "%1.%2"), (1, "lowerLetter", "%3)")]
        )
    )
    numbering = (
        f'<w:abstractNum w:abstractNumId="90">{levels}</w:abstractNum>'
        '<w:num w:numId="90"><w:abstractNumId w:val="90"/></w:num>'
    )
    body = "".join(
        f'<w:p><w:pPr><w:numPr><w:ilvl w:val="{depth}"/><w:numId w:val="90"/></w:numPr></w:pPr>'
        f"{run('x')}</w:p>"
        for depth in (0, 1, 2, 2, 1, 2, 0)
    )
    labels = read_document(word_file(tmp_path, body, numbering)).split()[::2]
    assert labels == ["III.", "III.1", "a)", "b)", "III.2", "a)", "IV."]


def test_a_word_equation_keeps_its_fraction(tmp_path):
    def math(text):
        return f"<m:r><m:t>{text}</m:t></m:r>"

    body = (
        f"<w:p><m:oMath>{math('P=')}<m:f><m:num>{math('E')}</m:num><m:den><m:sSub>"
        f"<m:e>{math('H')}</m:e><m:sub>{math('a')}</m:sub></m:sSub></m:den></m:f></m:oMath></w:p>"
    )
    assert read_document(word_file(tmp_path, body)) == r"$$P=\frac{E}{H_{a}}$$"


def test_a_pdf_gives_back_its_paragraphs_without_the_header(tmp_path, libreoffice_path):
    document = docx.Document()
    document.sections[0].header.paragraphs[0].text = "Reglas de ensayo, copia de trabajo"
    for paragraph in PARAGRAPHS:
        document.add_paragraph(paragraph)
    document.save(tmp_path / "reglas.docx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [libreoffice_path, profile, "--headless", "--convert-to", "pdf", "reglas.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    text = read_document(tmp_path / "reglas.pdf")
    assert "\f" in text
    assert [block.text for block in read_blocks(text) if block.is_content] == PARAGRAPHS


def test_a_pdf_without_text_is_called_a_scan(tmp_path):
    document = pypdfium2.PdfDocument.new()
    document.new_page(595, 842)
    document.save(tmp_path / "scan.pdf")
    with pytest.raises(InputError, match="scan without a text layer"):
        read_document(tmp_path / "scan.pdf")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "holds no text"),
        (b"%PDF-1.7\nbroken", "damaged PDF"),
        (b"PK\x03\x04broken", "damaged Word"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "legacy .doc"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
        ("así".encode() + b"\xe9", "mixes UTF-8"),
        (b"\x89PNG\r\n", "run OCR"),
        (b"<!DOCTYPE html><p>x", "HTML"),
        (b"\x7fELF\x81\x00\x01\x02\x03\x04\x05\x06", "not text"),
    ],
)
def test_a_file_that_cannot_be_read_is_told_why(tmp_path, data, message):
    (tmp_path / "file").write_bytes(data)
    with pytest.raises(InputError, match=message):
        read_document(tmp_path / "file")


def test_a_word_file_that_unpacks_huge_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "huge.docx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", b" " * 31_000_000)
    with pytest.raises(InputError, match="unpacks to more than the limit"):
        read_document(tmp_path / "huge.docx")


def test_a_word_file_nested_too_deep_is_refused(tmp_path):
    body = "<w:tbl><w:tr><w:tc>" * 25 + "<w:p/>" + "</w:tc></w:tr></w:tbl>" * 25
    with pytest.raises(InputError, match="nested past the limit"):
        read_document(word_file(tmp_path, body))
