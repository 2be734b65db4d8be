"""GitHub Actions workflow commands, which annotate a pull request's lines."""

from collections import Counter
from collections.abc import Sequence

from verify.engine import Result
from verify.outputs.annotations import Annotation, annotations, legible, summary

COMMANDS = {"error": "error", "warning": "warning", "note": "notice"}
SHOWN_PER_LEVEL = 10  # GitHub's limit for one step
IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
IN_PROPERTY = IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def render(results: Sequence[Result], strict: bool = False) -> str:
    findings = annotations(results, strict)
    lines = [*map(_command, findings), summary(results, strict)]
    for level, count in Counter(annotation.level for annotation in findings).items():
        if count > SHOWN_PER_LEVEL:
            lines.append(
                f"GitHub annotates only {SHOWN_PER_LEVEL} of the {count} {level}s. All are above."
            )
    return "\n".join(lines) + "\n"


def _command(annotation: Annotation) -> str:
    file = legible(annotation.path).translate(IN_PROPERTY)
    title = f"{annotation.title} ({annotation.rule})".translate(IN_PROPERTY)
    properties = f"file={file},line={annotation.line},col={annotation.column},title={title}"
    # The log shows the message alone, so it has to name the place too.
    message = f"{annotation.place}: {annotation.text}".translate(IN_MESSAGE)
    return f"::{COMMANDS[annotation.level]} {properties}::{message}"
