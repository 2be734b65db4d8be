"""The working of a bed's predicted shape, from which a checker can draw it again."""

from collections.abc import Iterator, Sequence

from verify.analysis.base_wear import Track
from verify.base import _
from verify.formula import Evidence, Method, Procedure, Row, Symbol
from verify.formula.units import MM, MPA, UM, UM_PER_KM
from verify.language import PLAIN
from verify.mechanics.stroke import covered_share
from verify.reading.traversal import inputs_of

UNDER_THE_MEAN = Method(
    assumes=(_("The bed's shape follows from each face's mean pressure, and not its peak."),)
)


def predicted_wear(tracks: Sequence[Track], middle: float) -> Procedure:
    """Return the deepest predicted wear of one design, whose base's middle is at `middle`."""
    wear = tracks[0].own.wear

    def evidence() -> Evidence:
        how = _(
            "Each row adds wear that rises from nothing at X₁ to U at X₂, and falls from X₃ to "
            "nothing at X₄. U is the target distance, times Σ w·I over its load cases, times the "
            "share of their travel for which the face covers that spot."
        )
        rows = {
            PLAIN.word(row.label or ""): row for track in tracks for row in _hollows(track, middle)
        }
        return Evidence("max ΣU", how, (wear.target, _intensity(tracks)), list(rows.values()))

    deepest = max(track.shape().y.max() for track in tracks)
    title = _("Deepest wear of the bed's predicted shape")
    return Procedure("U_p", title, deepest, UM, UNDER_THE_MEAN, evidence)


def _hollows(track: Track, middle: float) -> Iterator[Row]:
    for each in track.passes:
        corners = sorted(end + edge for end in each.span for edge in each.pad)
        depth = each.depth * covered_share(corners[1], each.span, each.pad)
        places = [Symbol(f"X_{n}", _("Position"), x + middle, MM) for n, x in enumerate(corners, 1)]
        yield Row(each.label, [*places, Symbol("U", _("Wear"), depth, UM)])


def _intensity(tracks: Sequence[Track]) -> Procedure:
    """Return the wear intensity under the new faces, before any grooves narrow."""
    wear, rows = tracks[0].own.wear, []
    for track in tracks:
        cases = zip(track.own.wear.cases, wear.duty.shares, track.own.curve.rates(0.0), strict=True)
        for [contact], share, rate in cases:
            label = _("{first}, {other}", first=track.face.name, other=contact.load.case.name)
            mean = Symbol("p_m", _("Mean pressure"), contact.mean, MPA)
            rows.append(Row(label, [mean, share, Symbol("w·I", _("Wear"), rate, UM_PER_KM)]))

    def evidence() -> Evidence:
        how = _(
            "A face's mean pressure is its greatest force in that load case over its whole area. "
            "I is the base's wear intensity under it, and w the share of the distance."
        )
        return Evidence("max w·I", how, list(inputs_of(wear.design.materials.base.wear)), rows)

    greatest = max(row.cells[-1].value for row in rows)
    title = _("Greatest part of the base's wear intensity")
    return Procedure("I_m", title, greatest, UM_PER_KM, UNDER_THE_MEAN, evidence)
