"""Every relative link in the README and the manual leads to a file and a heading that exist."""

import re
from collections import Counter
from urllib.parse import unquote, urlsplit

import pytest

from tests.docs.pages import DOCS, PAGES, ROOT, headings, tokens


def links(page):
    """The file and the anchor of each relative link or picture."""
    for block in tokens(page):
        for token in block.children or [block]:
            targets = [token.attrs[name] for name in ("href", "src") if name in token.attrs]
            if token.type.startswith("html"):
                targets += re.findall(r'(?:href|src)="([^"]*)"', token.content)
            for url in map(urlsplit, targets):
                if not url.scheme:
                    file = page.parent / unquote(url.path) if url.path else page
                    yield file.resolve(), unquote(url.fragment)


def anchors(page):
    """As GitHub makes them: a repeated heading gets -1, -2 and so on."""
    slugs = Counter(re.sub(r"[^\w -]", "", x.lower()).replace(" ", "-") for x in headings(page))
    return {f"{slug}-{n}" if n else slug for slug, count in slugs.items() for n in range(count)}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_every_link_resolves(page):
    broken = [
        f"{file}#{anchor}"
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]
    assert broken == []


def test_the_index_lists_every_page():
    listed = {file for file, _anchor in links(DOCS / "README.md")}
    assert [x for x in PAGES if x.name != "README.md" and x.resolve() not in listed] == []


def test_the_pages_that_the_source_names_exist():
    files = [x for x in (ROOT / "verify").rglob("*") if x.suffix in (".py", ".yaml")]
    text = "".join(file.read_text(encoding="utf-8") for file in files)
    assert [x for x in re.findall(r"docs/[\w/-]+\.md", text) if not (ROOT / x).exists()] == []
