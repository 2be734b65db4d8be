"""Other choices, of a method or a model, with which a design would pass or pass more plainly."""

from collections.abc import Iterator
from typing import NamedTuple

from verify.base import Text, _, phrased
from verify.checks import Evaluation
from verify.checks.check import ALWAYS
from verify.guides.contacts import ArcContact
from verify.reading.traversal import is_valid
from verify.sizing.remedies import is_heavy
from verify.spec.design import Design

WEAR_CHECKS = {"wear_life", "base_wear", "accuracy"}


class Substitute(NamedTuple):
    key: str
    value: str  # as it would be typed
    name: Text
    is_conditional: bool = False  # whether some condition would remain

    @property
    def text(self) -> Text:
        return phrased(Text("{name} ({key}: {value})", self._asdict()), self.name)


def substitutes(evaluation: Evaluation) -> list[Substitute]:
    """Return the choices that end every failure, or else leave fewer conditions."""
    better, is_sought = [], evaluation.can_be_bettered and not is_heavy(evaluation.analysis)
    for substitute, design in _choices(evaluation) if is_sought else ():
        other = Evaluation(design)
        is_sound = is_valid(design) and other.passes
        # A run that was not finished only hides the failure.
        is_sound = is_sound and all(key.code != "unfinished" for key in other.conditions)
        if is_sound and (evaluation.failed or len(other.conditions) < len(evaluation.conditions)):
            better.append(substitute._replace(is_conditional=bool(other.conditions)))
    return better


def _choices(evaluation: Evaluation) -> Iterator[tuple[Substitute, Design]]:
    design, analysis = evaluation.design, evaluation.analysis
    guide, life, failed = design.guide, design.life, set(evaluation.failed)
    if "hertz_validity" in failed:
        conforming = design.changed({"guide": guide.changed({"contact_model": "conforming"})})
        yield Substitute("guide.contact_model", "conforming", _("conforming contact")), conforming
    in_doubt = {
        key.check for key, each in evaluation.conditions.items() if each.arises is not ALWAYS
    }
    if not (life and failed <= WEAR_CHECKS and (failed or in_doubt & WEAR_CHECKS)):
        return
    if analysis.solved.contacts_of(ArcContact) and not life.wear_in:
        name = _("a bush that wears in, if its load always presses on one place")
        yield (
            Substitute("life.wear_in", "true", name),
            design.changed({"life": life.changed({"wear_in": True})}),
        )
    if analysis.on_ways and guide.stroke and guide.base_length and not life.is_stepwise:
        stepwise = design.changed({"life": life.changed({"method": "stepwise"})})
        yield Substitute("life.method", "stepwise", _("wear worked out step by step")), stepwise
