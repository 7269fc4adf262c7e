"""The text of a file, whose format is told by its content."""

import re
import unicodedata
from pathlib import Path

from reglamento.core.errors import InputError
from reglamento.core.files import decode, read_bytes
from reglamento.law.documents import limits

_OLE = b"\xd0\xcf\x11\xe0"
_MISREAD_UTF8 = re.compile("Ã[¡©\xad³º±]")
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*", b"GIF8")


def read_document(path: Path) -> str:
    """The text of a Markdown, plain text, Word or PDF file.

    Word gives Markdown, with table rows as tab-separated cells. A form feed separates PDF pages.
    """
    text = _text_of(read_bytes(path, limits.FILE_BYTES), str(path))
    limits.check_length(len(text), text.count("\n"), str(path))
    if not text.strip():
        raise InputError(f"{path}: holds no text")
    return unicodedata.normalize("NFC", text)


def _text_of(data: bytes, name: str) -> str:
    if data[:1024].lstrip().startswith(b"%PDF-"):
        from reglamento.law.documents.pdf import pdf_text

        return pdf_text(data, name)
    if data.startswith(b"PK\x03\x04"):
        from reglamento.law.documents.word import word_text

        return word_text(data, name)
    if data.startswith(_OLE) and "EncryptedPackage".encode("utf-16-le") in data:
        raise InputError(f"{name}: is encrypted; save a copy without the password")
    if data.startswith((_OLE, b"{\\rtf")):
        raise InputError(f"{name}: is a legacy .doc or RTF file; save it as .docx")
    if data.startswith(_PICTURES):
        raise InputError(f"{name}: is a picture or a scan without text; run OCR on it first")
    text, encoding = decode(data, name)
    if encoding == "cp1252" and _MISREAD_UTF8.search(text):
        raise InputError(f"{name}: mixes UTF-8 with another encoding; save it again as UTF-8")
    if text[:200].lstrip().lower().startswith(("<!doctype html", "<html", "<?xml")):
        raise InputError(f"{name}: is HTML or XML; save it as text, .docx or PDF")
    return text
