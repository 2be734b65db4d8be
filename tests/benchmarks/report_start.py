"""A report with charts and a candidate from a cold start, against WeasyPrint's PDF of one line."""

from tests.benchmarks._measuring import (
    FLAT_SADDLE,
    Figure,
    interleaved,
    python,
    slideway,
    time_ratios,
)

ONE_LINE = "import sys, weasyprint; weasyprint.HTML(string='<p>One line').write_pdf(sys.argv[1])"


def run(scratch):
    report = slideway("report", FLAT_SADDLE, "-o", scratch / "report.pdf")
    one_line = python("-c", ONE_LINE, scratch / "line.pdf")
    ours, baseline = interleaved([report, one_line], 5, scratch)
    yield from time_ratios(ours, baseline, 3.5)
    yield Figure("peak memory", ours.memory, 400, "MB")
