"""Strip Markdown and HTML from text, and leave formulas as they are."""

import html
import re

PICTURE = "![imagen]()"

_LIGATURES = {"ﬁ": "fi", "ﬂ": "fl", "ﬀ": "ff", "ﬃ": "ffi", "ﬄ": "ffl"}
_INVISIBLE = re.compile(
    r"[\x00-\x08\x0b-\x1f\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff\ud800-\udfff]"
)
_SPACES = re.compile(r"[^\S\t]{2,}|[^\S\t ]")
_LINK = re.compile(r"!?\[([^\[\]]{0,600})\]\((?:(?:/|#|https?:)[^()]{0,400}|[^()\s]*\.\w{2,4})?\)")
_MARKUP = re.compile(
    r"(?P<formula>\$\$[^$]{1,4000}\$\$"
    r"|\$(?=[^$\s])(?=[^$\t]{0,200}?(?:\\[a-zA-Z]|[_^]))"
    r"[^$\t]{1,200}(?<![\s\\])\$)"
    r"|\\(?P<escaped>[!-/:-@\[-`{-~])"
    r"|(?P<kept>\(\*{1,3}\)|_{4,}|(?<=[^\W_])_(?=[^\W_])|(?<=\d)\*\*(?=\d))"
    r"|(?P<entity>&#?\w{2,8};)"
    r"|<sup>(?P<power>[-−+]?\d{1,9})</sup>"
    r"|(?P<space><br ?/?>)"
    r"|</?(?:b|i|u|em|strong|su[bp]|span|p|div|center|mark|ins|a|font)"
    r"(?: [^<>=]{1,30}=[^<>]{0,200})?>"
    r"|\*{2,}|_+"
    r"|(?<![^\s(“\"])\*(?P<emphasis>[^\s*](?:[^*\t]{0,2000}[^\s*])?)\*(?!\w)"
)
# Converters leave no space between a label and its title: **Artículo 1.***Objeto*.
_GLUED_STYLES = re.compile(r"(?<!\*)(\*\*?)([^*]{1,300}[.:º°])\*{3}(?=\w)")
_GLUED_TITLE = re.compile(r"(?<=[.:º°])(?=\*\*?[A-ZÁÉÍÓÚ][a-zñáéíóú]{2})")
_STRIKE_TAG = re.compile(r"</?(?:s|del|strike)>")
_ANY_MARKUP = re.compile(r"[$\\_*&<\[]")
_RULE = re.compile(r"[-=_*|:+\s]*")


def visible(line: str) -> str:
    """Without control characters and ligatures."""
    if not line.isascii():
        for ligature, letters in _LIGATURES.items():
            line = line.replace(ligature, letters)
    return _INVISIBLE.sub("", line)


def plain(text: str) -> str:
    """Without inline markup or repeated spaces. Tabs stay, and `~~` around struck words."""
    if _ANY_MARKUP.search(text):
        text = _GLUED_STYLES.sub(lambda found: f"{found[2]} {'*' * (3 - len(found[1]))}", text)
        text = _GLUED_TITLE.sub(" ", text)
        text = visible(_MARKUP.sub(_unmarked, _LINK.sub(r"\1", _STRIKE_TAG.sub("~~", text))))
    return "\t".join(cell.strip() for cell in _SPACES.sub(" ", text).split("\t")).rstrip()


def _unmarked(found: re.Match[str]) -> str:
    match found.lastgroup:
        case "formula" | "escaped" | "kept":
            return found[found.lastgroup]
        case "emphasis":
            return _MARKUP.sub(_unmarked, found["emphasis"])
        case "entity":
            return html.unescape(found[0]).replace("\n", " ")
        case "power":
            return f"^{found['power']}"
        case "space":
            return " "
    return ""


def is_rule(line: str) -> bool:
    """Whether the line is a horizontal rule, or the rule under a table's header."""
    return bool(_RULE.fullmatch(line)) and ("---" in line or "===" in line)
