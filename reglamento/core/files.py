"""Read users' files whatever their encoding, and write ours whole or not at all."""

import codecs
import os
import re
import shutil
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from reglamento.core.errors import InputError

MEGABYTE = 1_000_000

# UTF-32 LE begins with UTF-16 LE's mark, so it goes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# An accented letter or a typographic sign in UTF-8, which Windows-1252 would turn to gibberish.
_UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]|\xc2[\xa0-\xbf]|\xe2\x80[\x80-\xbf]")


class Decoded(NamedTuple):
    text: str
    encoding: str


def read_bytes(path: Path, limit: int) -> bytes:
    """Read a file, refusing one of more than `limit` bytes."""
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from error
    if len(data) > limit:
        raise InputError(f"{path}: larger than the limit of {limit / MEGABYTE:g} MB")
    return data


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark, or UTF-16's alternating zeros, declares."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4096]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) // 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def decode(data: bytes, name: str) -> Decoded:
    """Decode UTF-8, UTF-16, UTF-32 or Windows-1252 to composed text with `\\n` line ends."""
    marked = marked_encoding(data)
    for encoding in [marked] if marked else ["utf-8", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and _UTF8_LETTER.search(data):
                line = data.count(b"\n", 0, error.start) + 1
                raise InputError(
                    f"{name}, line {line}: mixes UTF-8 with another encoding; save it as UTF-8"
                ) from error
            continue
        if "\0" not in text:
            text = text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
            return Decoded(unicodedata.normalize("NFC", text), encoding)
    raise InputError(f"{name}: not text in UTF-8, UTF-16 or Windows-1252")


def read_text(path: Path, limit: int) -> str:
    return decode(read_bytes(path, limit), str(path)).text


@contextmanager
def replacing(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Yield a scratch path that takes the place of `path` only if the block finishes."""
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        raise InputError(f"{path}: is an input of this command; choose another output")
    if path.exists() and not path.is_file():
        raise InputError(f"{path}: is not a regular file; choose another output")
    target = path.resolve()
    scratch = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        if not (nameless := _nameless_file(target.parent)):
            scratch.touch()
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}") from error
    try:
        yield nameless or scratch
        if nameless:
            # Any directory descriptor makes Python use linkat, the call that follows the link.
            os.link(nameless, scratch, src_dir_fd=int(nameless.name))
        if target.exists():
            shutil.copymode(target, scratch)
        scratch.replace(target)
    finally:
        scratch.unlink(missing_ok=True)
        if nameless:
            os.close(int(nameless.name))


def _nameless_file(folder: Path) -> Path | None:
    """Where Linux offers one, a file of which nothing remains if the process is killed."""
    descriptors = Path("/proc/self/fd")
    with suppress(AttributeError, OSError):
        if descriptors.is_dir():
            return descriptors / str(os.open(folder, os.O_TMPFILE | os.O_RDWR, 0o666))
    return None


def write_whole(path: Path, content: str | bytes, inputs: Iterable[Path] = ()) -> None:
    with replacing(path, inputs) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)


def bundled(name: str) -> Path:
    """Where `rules`, `docs` or `mkdocs.yml` is: inside the wheel, else in the checkout."""
    package = Path(__file__).resolve().parent.parent
    inside = package / "_bundled" / name
    return inside if inside.exists() else package.parent / name
