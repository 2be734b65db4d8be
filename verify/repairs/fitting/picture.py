"""Plots the tests and the fitted law, legibly in black and white."""

import io

import numpy as np

from verify.formula.units import MM3_PER_N_M, MPA, PERCENT, UM
from verify.language import PLAIN, Style
from verify.pdf.colours import ACCENT, INK, TINT
from verify.pdf.picture import picture, set_ticks
from verify.reading.messages import shortened
from verify.repairs.fitting.fits import LawFit
from verify.repairs.fitting.regression import CONFIDENCE
from verify.repairs.fitting.tribokinetic import WearFit
from verify.repairs.fitting.worn_bed import BedRate

POINTS = 120


def render(fit: LawFit | BedRate, form: str) -> bytes:
    if isinstance(fit, BedRate):
        return _of_bed(fit, form)
    return _tribokinetic(fit, form) if isinstance(fit, WearFit) else _archard(fit, form)


def _archard(fit: LawFit, form: str) -> bytes:
    tests, size = fit.tests, MM3_PER_N_M.size
    has_pressures, rate = np.isfinite(tests.pressure).all(), fit.constants["rate"]
    with picture(form, file := io.BytesIO()) as figure:
        axes = figure.add_subplot(yscale="log")
        x = tests.pressure if has_pressures else tests.lines
        axes.plot(x, tests.rate / size, "o", color=INK, ms=4, label="Measured", zorder=3)
        axes.axhline(rate / size, color=ACCENT, label="Geometric mean")
        for low, high in fit.intervals.values():
            label = f"{PLAIN.amount(CONFIDENCE, PERCENT)} interval of the mean"
            axes.axhspan(low / size, high / size, color=TINT, linewidth=0, label=label)
        axes.set_xlim(left=0)
        set_ticks(axes.xaxis, Style(), whole=not has_pressures)
        set_ticks(axes.yaxis, Style())
        axes.set_xlabel("Pressure, MPa" if has_pressures else "Line of the table")
        axes.set_ylabel("Specific wear rate, mm³/(N·m)")
        axes.set_title(f"K = {PLAIN.amount(rate, MM3_PER_N_M)}", loc="left")
        figure.legend(loc="outside lower center", ncols=3)  # the band may fill the plot
    return file.getvalue()


def _tribokinetic(fit: WearFit, form: str) -> bytes:
    tests = fit.tests
    B, m, tau0 = fit.constants.values()
    shear = np.geomspace(tests.shear.min(), tests.shear.max(), POINTS)
    with picture(form, file := io.BytesIO()) as figure:
        axes = figure.add_subplot(yscale="log")
        axes.plot(tests.shear, tests.resistance, "o", color=INK, ms=4, label="Tests", zorder=3)
        axes.plot(shear, fit.resistance(shear), color=ACCENT, label="Fitted law")
        if fit.intervals:
            low, high = np.transpose([fit.band(tau) for tau in shear])
            label = f"{PLAIN.amount(CONFIDENCE, PERCENT)} interval of the curve"
            axes.fill_between(shear, low, high, color=TINT, linewidth=0, label=label)
        axes.axvline(tau0, color=INK, linewidth=0.9, dashes=(1, 1.5), label="Threshold τ₀")
        axes.set_xlim(left=0)
        set_ticks(axes.xaxis, Style())
        set_ticks(axes.yaxis, Style())
        axes.set_xlabel("Shear stress τ = f·p, MPa")
        axes.set_ylabel("Distance per unit of wear Φ = L/u")
        title = f"B = {PLAIN.number(B)},  m = {PLAIN.number(m)},  τ₀ = {PLAIN.amount(tau0, MPA)}"
        axes.set_title(title, loc="left")
        axes.legend(loc="upper right")
    return file.getvalue()


def _of_bed(fit: BedRate, form: str) -> bytes:
    with picture(form, file := io.BytesIO()) as figure:
        panels = figure.subplots(len(fit.ways), sharex=True, sharey=True, squeeze=False)[:, 0]
        for axes, way in zip(panels, fit.ways, strict=True):
            (x, measured), (along, predicted) = way.measured, way.predicted
            axes.plot(x, measured / UM.size, "o-", color=INK, ms=4, linewidth=0.8, label="Measured")
            axes.plot(along, predicted / UM.size, color=ACCENT, dashes=(4, 2), label="Predicted")
            axes.set_ylabel("Wear, µm")
            axes.set_title(shortened(way.name), loc="left", parse_math=False)
        panels[0].invert_yaxis()  # so that a hollow looks like one
        panels[-1].set_xlabel("Along the way, mm")
        figure.suptitle(f"K = {PLAIN.amount(fit.rate, MM3_PER_N_M, 3)}")
        figure.legend(*panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=2)
    return file.getvalue()
