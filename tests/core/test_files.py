import pytest

from reglamento import InputError
from reglamento.core.files import decode, read_bytes, replacing, write_whole
from reglamento.core.yaml_files import parse_yaml


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_text_reads_the_same_however_it_was_saved(encoding, line_end):
    data = f"Año{line_end}pérdida".encode(encoding)
    assert decode(data, "x").text == "Año\npérdida"


def test_a_stray_byte_does_not_garble_the_rest():
    with pytest.raises(InputError, match="line 2: mixes UTF-8"):
        decode("Año\n".encode() + "pérdida".encode("cp1252"), "x")


def test_binary_and_oversized_files_are_refused(tmp_path):
    with pytest.raises(InputError, match="not text"):
        decode(b"\x89PNG\r\n\x1a\n\x00\x81abcdefgh", "x")
    (tmp_path / "big").write_bytes(b"x" * 11)
    with pytest.raises(InputError, match="limit"):
        read_bytes(tmp_path / "big", 10)


def test_a_failed_write_leaves_the_earlier_file(tmp_path):
    target = tmp_path / "out"
    write_whole(target, "earlier")
    with pytest.raises(RuntimeError), replacing(target) as scratch:
        scratch.write_text("half")
        raise RuntimeError
    with pytest.raises(InputError, match="is an input"):
        write_whole(target, "later", inputs=[target])
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_yaml_scalars_stay_as_typed():
    data = parse_yaml("a: [14.10, 08:30, no, 007, null, 'null']", "x")
    assert data == {"a": ["14.10", "08:30", "no", "007", None, "null"]}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a: 1\na: 2", "line 2: the key 'a' appears twice"),
        ("a: &x [1]\nb: *x", "aliases"),
        ("[" * 30 + "]" * 30, "deeper"),
        ("a: [1", "not valid YAML"),
        ("a: 1\n---\na: 2", "several"),
    ],
)
def test_yaml_that_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        parse_yaml(text, "x")
