import json

import pytest

ACUERDO = """ACUERDA:

I. Modificar el numeral 2.1 así:

2.1 El envío es “mensual”.

II. Eliminar el numeral 2.2.
"""


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_json_is_the_same_in_any_encoding(cli, tmp_path, encoding, ending):
    path = tmp_path / "acuerdo"
    path.write_bytes(ACUERDO.replace("\n", ending).encode(encoding))
    code, out, _ = cli("amendment", "read", path, "--json")
    data = json.loads(out)
    keys = ("action", "target", "line", "text", "previous")
    assert [[operation[key] for key in keys] for operation in data["operations"]] == [
        ["modify", "2.1", 3, "2.1 El envío es “mensual”.", None],
        ["delete", "2.2", 7, None, None],
    ]
    assert (code, data["unread"], data["lines"][0]) == (0, [], {"line": 1, "role": "heading"})


def test_what_is_unread_exits_1_and_is_shown_without_escape_codes(cli, tmp_path):
    path = tmp_path / "acuerdo.txt"
    path.write_text(f"{ACUERDO}\nIII. Derogar parcialmente el artículo 4 \x1b[31m.", "utf-8")
    code, out, _ = cli("amendment", "read", path)
    assert code == 1
    assert "line 9     unread" in out
    assert "\x1b" not in out


def test_a_document_that_amends_nothing_says_so(cli, tmp_path):
    path = tmp_path / "carta.txt"
    path.write_text("Le saludo.", "utf-8")
    code, out, _ = cli("amendment", "read", path)
    assert (code, out.splitlines()[0]) == (1, "No amending instruction was found.")


def test_a_missing_file_exits_2(cli, tmp_path):
    code, _, err = cli("amendment", "read", tmp_path / "none.pdf")
    assert code == 2
    assert "cannot be read" in err
