"""Find the broken links of a site. MkDocs sees only those that are written in Markdown."""

import posixpath
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from html import unescape
from urllib.parse import unquote, urlsplit

_LINK = re.compile(r'<a [^>]*?\bhref="([^"]*)"')
_ANCHOR = re.compile(r'<[a-z][^>]*? id="([^"]*)"')


def broken_links(
    checked: Iterable[str], pages: Mapping[str, str], files: Collection[str]
) -> Iterator[str]:
    """`pages` holds the HTML at each address, and `files` every address of the site."""
    anchors = {
        address: set(map(unescape, _ANCHOR.findall(html))) for address, html in pages.items()
    }
    for address in checked:
        for href in dict.fromkeys(map(unescape, _LINK.findall(pages[address]))):
            link = urlsplit(href)
            if link.scheme or link.netloc:
                continue
            path = posixpath.join(posixpath.dirname(address), unquote(link.path))
            target = posixpath.normpath(path) if link.path else address
            fragment = unquote(link.fragment)
            if target not in files or (fragment and fragment not in anchors.get(target, ())):
                yield f"{address} links to {href}, which does not exist"
