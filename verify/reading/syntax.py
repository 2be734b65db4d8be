"""Runs the YAML parser, and puts its complaints in plain words."""

import json
import re

import yaml

from verify.base import _
from verify.reading.messages import START, BadFile, Place, error

MOST_DEPTH = 32
MOST_VALUES = 100_000
HARMLESS_SIGNS = 300
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # resolves no types

# Pasted text has other spaces where YAML accepts only the plain one.
ODD_SPACE = "\u00a0\u2000-\u200a\u202f\u205f\u3000"
STRUCTURAL_SPACE = rf"(?m)^[ \-{ODD_SPACE}]+|(?<=[:,])[{ODD_SPACE}]|[{ODD_SPACE}]#"
# A word processor turns the hyphen that starts a list's entry into a dash or a bullet.
LIST_DASH = r"(?m)^( *)[–—−•](?= +(?:[{&*]|[\w -]{1,40}:))"
ADVICE = {
    "mapping values are not allowed": _(
        "Check the indentation, and that the line above has a space after its colon. Text that "
        "contains `: ` needs quotes."
    ),
    "could not find expected ':'": _("A key needs a colon and then a space."),
    "expected ',' or": _("Look for a bracket that is not closed, or a missing comma."),
    "undefined alias": _(
        "An alias (*name) needs its anchor (&name) above it. Text that starts with * needs quotes."
    ),
    "single document": _("A file holds one document: put what follows `---` in a file of its own."),
    "quoted scalar": _(
        "Look for a quote that is not closed. In double quotes, \\ must be doubled."
    ),
    "cannot start any token": _("Text that starts with %, @ or ` needs quotes."),
}
TOO_DEEP = _(
    "The file nests more than {most_depth} levels deep. Check its brackets.", most_depth=MOST_DEPTH
)
USUAL_ADVICE = _("Check the indentation. Text that starts with a quote or a bracket needs quotes.")


def with_plain_spaces(text: str) -> str:
    """Replace no-break and other unusual spaces wherever YAML needs an ordinary one."""
    return re.sub(STRUCTURAL_SPACE, lambda gap: re.sub(f"[{ODD_SPACE}]", " ", gap[0]), text)


def compose(text: str) -> yaml.Node:
    """Return YAML's own tree of the text. Raises `BadFile`."""
    if not text.isascii() and re.search(f"[{ODD_SPACE}]", text):
        text = with_plain_spaces(text)
    if re.match(r"\s*\{", text):
        text = _json_as_yaml(text)
    try:
        root = _compose_with_any_dashes(text)
    except yaml.MarkedYAMLError as fault:
        raise _explained(fault, text) from None
    except yaml.reader.ReaderError as fault:
        raise _unprintable(text) from fault
    if root is None or root.value == "":
        raise BadFile(
            [
                error(
                    "empty",
                    START,
                    _("The file is empty. `slideway new flat` prints an example to start from."),
                )
            ]
        )
    return root


def place_of(node: yaml.Node | yaml.Event, key: str = "") -> Place:
    mark = node.start_mark
    return Place(mark.line + 1, mark.column + 1, key) if mark else START


def _compose_with_any_dashes(text: str) -> yaml.Node | None:
    try:
        return _composed(text)
    except yaml.MarkedYAMLError:
        return _composed(re.sub(LIST_DASH, r"\1-", text))


def _composed(text: str) -> yaml.Node | None:
    # Each level and each value takes one of these signs, so an ordinary spec needs no scan.
    brackets, others = (sum(map(text.count, signs)) for signs in ("[{", "-?:,"))
    if "!" in text or brackets > MOST_DEPTH or others > HARMLESS_SIGNS:
        _scan(text)
    root: yaml.Node | None = yaml.compose(text, LOADER)
    return root


def _scan(text: str) -> None:
    """Refuse what is too deep or too large to compose, and tags, which would hide text."""
    depth = 0
    for count, event in enumerate(yaml.parse(text, LOADER)):
        if count > MOST_VALUES:
            complaint = _(
                "The file has more than {most_values} keys and values. Is it the right one?",
                most_values=MOST_VALUES,
            )
            raise BadFile([error("too-large", place_of(event), complaint)])
        if isinstance(event, yaml.CollectionStartEvent):
            depth += 1
            if depth > MOST_DEPTH:
                raise BadFile([error("too-large", place_of(event), TOO_DEEP)])
        elif isinstance(event, yaml.CollectionEndEvent):
            depth -= 1
        if (tag := getattr(event, "tag", None)) and tag.startswith("!"):
            complaint = _(
                "YAML reads `{tag}` as a tag. Text that starts with ! needs quotes.", tag=tag[:60]
            )
            raise BadFile([error("syntax", place_of(event), complaint)])


def _json_as_yaml(text: str) -> str:
    """Return JSON as valid YAML, by replacing its indenting tabs and its surrogate pairs.

    JSON is YAML but for those tabs, and the pairs that escape rare characters.
    """
    text = re.sub(r"(?m)^[ \t]+", lambda indent: " " * len(indent[0]), text)
    pair = r"(?i)(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}"
    return re.sub(pair, lambda escaped: str(json.loads(f'"{escaped[0]}"')), text)


def _explained(fault: yaml.MarkedYAMLError, text: str) -> BadFile:
    complaint = f"{fault.context or ''} {fault.problem}".strip()
    unfinished = re.search("simple key|quoted scalar|flow (mapping|sequence)", complaint)
    mark = (fault.context_mark if unfinished else None) or fault.problem_mark
    place = Place(mark.line + 1, mark.column + 1) if mark else START
    if "nesting depth" in complaint:
        return BadFile([error("too-large", place, TOO_DEEP)])
    line = "".join(text.split("\n")[place.line - 1 : place.line])
    if re.match(r"[ -]*\t", line):
        explanation = _("This line is indented with a tab, which YAML forbids. Use spaces.")
    elif re.match(r"<{7} |={7}$|>{7} ", line):
        explanation = _("This is a marker left by a merge conflict. Resolve the conflict.")
    else:
        advice = next((ADVICE[cause] for cause in ADVICE if cause in complaint), USUAL_ADVICE)
        explanation = _(
            "This is not valid YAML ({problem}). {advice}", problem=fault.problem, advice=advice
        )
    return BadFile([error("syntax", place, explanation)])


def _unprintable(text: str) -> BadFile:
    match = yaml.reader.Reader.NON_PRINTABLE.search(text)
    offset = match.start() if match else 0
    place = Place(text.count("\n", 0, offset) + 1, offset - text.rfind("\n", 0, offset))
    complaint = _(
        "The control character U+{code} is not allowed in YAML. Delete it, or save the file as "
        "plain text.",
        code=format(ord(text[offset]), "04X"),
    )
    return BadFile([error("encoding", place, complaint)])
