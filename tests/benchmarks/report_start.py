"""The README's report from a cold start, against WeasyPrint's PDF of one line."""

from tests.benchmarks._measuring import ROOT, Figure, interleaved, python, slideway, time_ratios

ONE_LINE = "import sys, weasyprint; weasyprint.HTML(string='<p>One line').write_pdf(sys.argv[1])"


def run(scratch):
    report = slideway(
        "report", ROOT / "specs" / "lathe-saddle-moglice.yaml", "-o", scratch / "report.pdf"
    )
    one_line = python("-c", ONE_LINE, scratch / "line.pdf")
    ours, baseline = interleaved([report, one_line], 5, scratch)
    yield from time_ratios(ours, baseline, 4)
    yield Figure("peak memory", ours.memory, 400, "MB")
