"""The PDF as it is laid out."""

import io

import pdfplumber
import pytest

import verify
from tests.designs import flat, wearing
from tests.report.crowded import CROWDED
from tests.report.reading import DATE, EXAMPLES, html_of, result_of
from verify.engine import conclusion_of
from verify.pdf import layout
from verify.pdf.printing import PrintJob

MM = 72 / 25.4


@pytest.mark.parametrize("spec", [*EXAMPLES, CROWDED], ids=lambda s: getattr(s, "stem", "crowded"))
def test_pages_are_whole_and_nothing_is_clipped_or_overlaps(spec, tmp_path, caplog):
    result, path = result_of(spec), tmp_path / "report.pdf"
    verify.write_report(result, path, date=DATE)
    assert [record.message for record in caplog.records if record.name == "weasyprint"] == []
    with pdfplumber.open(path) as report:
        first = report.pages[0].extract_text()
        assert conclusion_of(result).upper() in first
        assert "outside this calculation" in first
        for page in report.pages:
            assert (
                f"2026-03-02 Sheet {page.page_number} of {len(report.pages)}" in page.extract_text()
            )
            assert all("Slideway" in char["fontname"] for char in page.chars)
            assert all(c["x0"] > 19.5 * MM and c["x1"] < page.width - 14.5 * MM for c in page.chars)
            assert overlapping_words(page) == []


@pytest.mark.parametrize("room", [25, 30])  # mm left on the page
def test_the_sensitivity_is_printed_once_where_it_moves_to_the_next_page(room):
    html = html_of(wearing(flat()))
    head, section = html[: html.index("<footer>")], html[html.index('<section class="sensit') :]
    filler = f'<p>Page 1</p><div class="new-page" style="height: {263 - room}mm">Page 2</div>'
    with pdfplumber.open(io.BytesIO(PrintJob(head + filler + section, {}, {}, DATE).pdf())) as pdf:
        text = "".join(char["text"] for page in pdf.pages for char in page.chars)
    assert text.count("width of a face") == section.count("width of a face") > 0


def overlapping_words(page):
    def overlap(a, b):
        across = min(a["x1"], b["x1"]) - max(a["x0"], b["x0"])
        down = min(a["bottom"], b["bottom"]) - max(a["top"], b["top"])
        return across > 1 and down > 0.6 * min(a["height"], b["height"])

    def level_pairs(words):
        for next_one, a in enumerate(words, 1):
            for b in words[next_one:]:
                if b["top"] > a["bottom"]:
                    break
                yield a, b

    words = page.extract_words(use_text_flow=True, extra_attrs=["size"])
    from_the_top = sorted(words, key=lambda word: word["top"])
    return [(a["text"], b["text"]) for a, b in level_pairs(from_the_top) if overlap(a, b)]


def test_a_script_that_the_fonts_lack_is_refused_with_its_line(tmp_path):
    result = verify.check({"title": "导轨", **flat()})
    with pytest.raises(verify.Error, match=r"line 1: .*U\+5BFC"):
        verify.write_report(result, tmp_path / "report.pdf")
    assert list(tmp_path.iterdir()) == []


def test_nothing_outside_the_program_is_fetched(tmp_path):
    image = tmp_path / "image.svg"
    image.write_text('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
    with pytest.raises(verify.Error, match="may not fetch"):
        layout.laid_out(f'<img src="{image.as_uri()}">')


def test_a_bad_spec_has_no_report(tmp_path):
    with pytest.raises(verify.Error, match="needs `guide`"):
        verify.write_report(verify.check({"title": "empty"}), tmp_path / "report.pdf")
