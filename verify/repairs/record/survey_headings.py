"""What a column of a survey table means: by its heading, or by the event's `columns`."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from verify.base import Text, _
from verify.language import PLAIN
from verify.reading.cells import DIVISIONS, bare_unit, is_unit, plain_heading
from verify.reading.context import Context
from verify.reading.fields import Field, TextField
from verify.reading.messages import suggestion
from verify.reading.numbers import Refusal, tidy
from verify.reading.quantities import TENTHS
from verify.reading.tree import MappingNode, Node
from verify.spec.survey import SLOPE, SLOPES, WEAR

MEANINGS: dict[str, Text] = {
    "ignore": _("Leave it out"),
    "position": _("Position of each point"),
    "from": _("Where each step starts"),
    "to": _("Where each step ends"),
    "way": _("Name of the way"),
    "wear": _("Indicator: a low spot is positive"),
    "height": _("Indicator: a low spot is negative"),
    "level": _("Level readings"),
    "autocollimator": _("Autocollimator readings"),
}
POSITIONS, READINGS = ("position", "from", "to"), ("wear", "height", *SLOPES)

# Whole headings, without their units.
HEADINGS = {
    "way": "way|face|напрямна|грань",
    "position": "at|x|pos(?:ition)?|station|distance|положення|позиція|відстань",
    "from": "from|start|від",
    "to": "to|end|до",
    "number": r"(?:(?:point|reading|step|row|station) )?(?:no|nr|n|number|#)\.?"
    "|point|step|index|id",
    "ignore": r"(?:temp(?:erature)?|date|time|notes?|remarks?|comments?|температура|дата|час"
    r"|примітк\w+)\b.*",
}
# The words of a heading over readings. One with any other word is not understood.
WORDS = {
    "wear": "wear|drop|depth|знос",
    "height": "height|висота",
    "level": "level|рівень",
    "autocollimator": "auto-?collimator|автоколіматор",
    "slope": "slope|tilt|pitch|нахил",
    "roll": "roll|крен",
    "run": r"(?:run|pass|trial|reading|прохід) ?#?\d+|forwards?|fwd|backwards?|bwd|reverse|return"
    r"|вперед|назад",
    "mean": r"mean|average|avg\.?|середнє",
    "filler": "of|run|pass|readings?|measured|indicator|покази?",
}
WAY_WORDS = (
    r"(?:way|rail|guide|напрямна)(?: ?\d)?|slideway|guideway|bed|face|vee|v|prism|flat|top|side|gib"
    "|keeper|flank|dovetail|left|right|front|back|rear|inner|outer|upper|lower|tailstock|[a-d]"
    "|призма|призматична|плоска|верхня|бічна|клин|планка|ліва|права|передня|задня"
)
WAY = re.compile(rf"(?i)(?:(?:{WAY_WORDS})(?:[ -]|$))+")


class Meaning(NamedTuple):
    role: str  # a key of MEANINGS, `number` or `roll`; empty if the heading does not tell
    way: str = ""
    unit: str = ""
    words: frozenset[str] = frozenset()  # the keys of WORDS that the heading has

    @property
    def names_no_known_way(self) -> bool:
        """Whether the rest of the heading might not be a way, as in `allowed wear`."""
        return bool(self.way) and not WAY.fullmatch(self.way)


def split_unit(heading: str) -> tuple[str, str]:
    """Return a heading's words and its unit."""
    heading = plain_heading(heading)
    if match := re.fullmatch(r"(.*?) ?([(\[].*[)\]]|, .*)", heading):
        return match[1], bare_unit(match[2])
    words, _space, last = heading.rpartition(" ")
    is_bare = len(last) > 1 and (is_length(last) or is_slope(last))  # as in `position_mm`
    return (words.removesuffix(" in"), last) if words and is_bare else (heading, "")


def is_length(unit: str) -> bool:
    return is_unit(unit, WEAR.spellings) or unit.casefold() in TENTHS


def is_slope(unit: str) -> bool:
    return is_unit(unit, SLOPE.spellings) or bool(DIVISIONS.fullmatch(unit))


def suits(role: str, unit: str) -> bool:
    """Return whether a column of that role may have the unit. Without one, its cells give it."""
    if not unit or role not in (*POSITIONS, *READINGS):
        return True
    return is_slope(unit) if role in SLOPES else is_length(unit)


def meaning_of(heading: str) -> Meaning:
    rest, unit = split_unit(heading)
    if heading.strip() == "#":
        return Meaning("number")
    for role, pattern in HEADINGS.items():
        if re.fullmatch(pattern, rest, re.IGNORECASE):
            is_count = not unit and rest.casefold() == "station"
            return Meaning("number" if is_count else role if suits(role, unit) else "", "", unit)
    words = set()
    for word, pattern in WORDS.items():
        rest, count = re.subn(rf"(?i)(?<![^ ,:-])(?:{pattern})(?![^ ,:-])", " ", rest)
        words |= {word} if count else set()
    roles = words & {*READINGS}
    if not roles and ("slope" in words or is_slope(unit)):
        roles = {"level"}
    role = roles.pop() if len(roles) == 1 else ""
    role = "roll" if "roll" in words else role if suits(role, unit) else ""
    return Meaning(role, " ".join(rest.split()).strip(",:- "), unit, frozenset(words))


def _stated(node: Node, context: Context) -> Meaning:
    typed = tidy(TextField().read(node, context))
    match = re.fullmatch(r"(?i)(\w+)(?: of (.+?))? ?(?:[(\[]([^(\[]+)[)\]])?", typed)
    role = match[1].casefold() if match else typed
    if not match or role not in MEANINGS or (match[2] and role not in READINGS):
        example = "A reading may name its way, as in `level of vee (arcsec)`."
        advice = "" if role in MEANINGS else f"{PLAIN.say(suggestion(role, MEANINGS))} "
        raise Refusal("unknown-choice", f"is not what a column can mean. {advice}{example}")
    if not suits(role, unit := bare_unit(match[3] or "")):
        hint = PLAIN.say((SLOPE if role in SLOPES else WEAR).spellings.hint)
        raise Refusal("wrong-unit", f"does not have a unit that suits `{role}`. {hint}")
    return Meaning(role, match[2] or "", unit)


@dataclass(frozen=True, eq=False)
class ColumnsField(Field[dict[str, Meaning]]):
    """The meanings that the user gives to headings."""

    def read(self, node: Node, context: Context) -> dict[str, Meaning]:
        if not isinstance(node, MappingNode):
            raise Refusal("wrong-shape", "takes each heading with its meaning, as `Left: wear`.")
        return {
            node.labels[key].text: context.attempt(x, _stated) for key, x in node.values.items()
        }
