"""Self-contained HTML pages, in which text stays text."""

import re
from collections.abc import Iterable
from html import escape
from pathlib import Path

from heatquiz.files.text import printable

_STYLE = Path(__file__).with_name("page.css")
_NO_SCRIPT_OR_NETWORK = "default-src 'none'; style-src 'unsafe-inline'"
# To a regular expression, the ⁴ of T_a⁴ is a character of the word.
_INDEX = r"[^\W_⁰¹²³⁴⁵⁶⁷⁸⁹]+"


def text(plain: str) -> str:
    return escape(printable(plain))


def formula(typeset: str) -> str:
    """With real subscripts where Unicode has none, as in ε_s."""
    return re.sub(rf"_({_INDEX}(?:[,_]{_INDEX})*)", r"<sub>\1</sub>", text(typeset))


def paragraphs(plain: str) -> str:
    return "".join(f"<p>{text(each.strip())}</p>" for each in plain.split("\n\n") if each.strip())


def page(title: str, body: Iterable[str]) -> bytes:
    """`title` is plain text, and `body` is HTML."""
    head = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f'<meta http-equiv="Content-Security-Policy" content="{_NO_SCRIPT_OR_NETWORK}">',
        f"<title>{text(title)}</title>",
        f"<style>\n{_STYLE.read_text(encoding='utf-8')}</style>\n</head>\n<body>",
    ]
    return "\n".join([*head, *body, "</body>\n</html>\n"]).encode()
