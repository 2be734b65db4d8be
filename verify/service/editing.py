"""Applies one edit from the form to a spec's text, and changes nothing else.

The change is made to the spec's bare values first. A new text is accepted only if the spec's own
reader finds exactly those values in it, so no quirk of YAML can change a second one.
"""

import json
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from copy import deepcopy
from functools import partial
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel

from verify.base import Error, Text, _
from verify.reading.document import read_tree
from verify.reading.messages import BadFile, Message
from verify.reading.tree import ListNode, MappingNode, Node
from verify.service import axis_names, rewriting, switching
from verify.service.form import form_of
from verify.service.form_parts import FormField, FormGroup, FormPart
from verify.service.rewriting import key_in
from verify.spec.library import Library

CANNOT = _("The form cannot make this change, so it was not made. Make it in the YAML tab.")
UNSHARED = _(
    "A YAML alias shared this value. The aliases were expanded, so that only this value changed."
)
UNNAMED = _(
    "Choose a material. For one that is not in the list, first give its name and its values, under "
    "“More”."
)
FAULTY = _("Correct the marked values first. Another type would now replace them.")


class CannotEdit(Error):
    """The change was not made, for that `reason`."""

    def __init__(self, reason: Text = CANNOT) -> None:
        self.reason = reason


class Edited(NamedTuple):
    text: str
    note: Text | None = None  # a note to show to the user


class FormEdit(BaseModel):
    text: str
    action: Literal["set", "add", "remove"]
    key: str
    value: str = ""


def edited(edit: FormEdit, library: Library) -> Edited:
    """Return the spec's text with the edit applied. Raises `CannotEdit`."""
    try:
        tree, faults = _read(edit.text)
        if not isinstance(tree, MappingNode):
            raise TypeError
        parts = {part.key: part for part in form_of(tree, library=library).walk()}
        before, wanted = _values(tree), _values(tree)
        _refuse_to_blank(edit, parts)
        _apply(edit, parts, wanted)
        switched = _switched(edit, parts, before, library)
    except (BadFile, LookupError, TypeError, ValueError):
        raise CannotEdit from None
    if switched and switched != wanted:
        note = _note_on(switching.lost_keys(wanted, switched), edit.key, parts)
        attempts = _rewritten(edit.text, partial(_replace_sections, before, switched))
        return Edited(_first_exact(attempts, switched, faults).text, note)
    if wanted == before:
        return Edited(edit.text)
    return _first_exact(_attempts(edit, parts), wanted, faults)


def _refuse_to_blank(edit: FormEdit, parts: dict[str, FormPart]) -> None:
    """Raise `CannotEdit` for a blank choice that would leave its section without a meaning."""
    part, owner = parts[edit.key], edit.key.rpartition(".")[0]
    if (
        edit.action != "set"
        or edit.value.strip()
        or not (isinstance(part, FormField) and part.value)
    ):
        return
    if part.is_tag:
        raise CannotEdit
    if part.draws_on == "materials" and not getattr(parts.get(f"{owner}.name"), "value", ""):
        raise CannotEdit(UNNAMED)


def _first_exact(attempts: Iterable[Edited], wanted: Any, faults: set[str]) -> Edited:
    for attempt in attempts:
        with suppress(BadFile):
            tree, new_faults = _read(attempt.text)
            if _values(tree) == wanted and new_faults <= faults:
                return attempt
    raise CannotEdit


def _switched(edit: FormEdit, parts: dict[str, FormPart], before: Any, library: Library) -> Any:
    """Return the spec's new values if the edit selects another type or library entry, or None."""
    part, value = parts[edit.key], edit.value.strip()
    owner_key, _dot, name = edit.key.rpartition(".")
    if not (edit.action == "set" and isinstance(part, FormField) and value in part.choices):
        return None
    if value == part.value or not isinstance(owner := parts[owner_key], FormGroup):
        return None
    if edit.key == "guide.type":
        switched = switching.with_guide_type(before, value, library)
        is_faulty = part.value in part.choices and not switching.is_readable(before, library)
        if is_faulty and any(switched.get(x) != before[x] for x in before if x != "guide"):
            raise CannotEdit(FAULTY)
        return switched
    if part.draws_on and owner_key.startswith("materials."):
        return switching.with_material(before, owner_key.partition(".")[2], value, library)
    spec = deepcopy(before)
    if part.draws_on and (of_axis := re.fullmatch(r"axes\.(\d+)\.materials\.(\w+)", owner_key)):
        axes, number = _container_at(spec, "axes", parts), int(of_axis[1])
        axes[number] = switching.with_material(axes[number], of_axis[2], value, library)
        return spec
    parent_key, _dot, owner_name = owner_key.rpartition(".")
    parent = _container_at(spec, parent_key, parts)
    if owner.tag and name == owner.tag.tag:
        _put(
            parent,
            owner_name,
            switching.with_kind(_container_at(spec, owner_key, parts), owner.tag, value),
        )
    elif part.draws_on and not part.is_shorthand:
        _put(parent, owner_name, {name: value})
    else:
        return None
    return spec


def _replace_sections(before: Any, wanted: Any, root: Any) -> None:
    """Replace only the sections that differ, so that the others keep their comments."""
    for key in before | wanted:
        if key not in wanted:
            del root[key_in(root, key)]
        elif wanted[key] != before.get(key):
            _put(root, key, rewriting.in_blocks(wanted[key]))


def _note_on(lost: Iterable[str], key: str, parts: dict[str, FormPart]) -> Text | None:
    sections = (each.partition(".")[0] if key == "guide.type" else each for each in lost)
    labels = [parts[each].name for each in dict.fromkeys(sections) if each in parts]
    text = _(
        "These belonged to the old choice, and were replaced or removed: {parts}.", parts=labels
    )
    return text if labels else None


def _read(text: str) -> tuple[Node, set[str]]:
    messages: list[Message] = []
    return read_tree(text.encode(), messages), {message.text for message in messages}


def _values(node: Node) -> Any:
    if isinstance(node, MappingNode):
        return {name: _values(value) for name, value in node.values.items()}
    if isinstance(node, ListNode):
        return [_values(item) for item in node]
    return None if node.is_null else node.text


def _attempts(edit: FormEdit, parts: dict[str, FormPart]) -> Iterator[Edited]:
    """Yield candidate texts for the edit, the least disruptive first."""
    part, change = parts[edit.key], partial(_apply, edit, parts)
    if edit.action == "set" and isinstance(part, FormField) and part.typed:
        value = edit.value.strip()
        quoted = json.dumps(value, ensure_ascii=False)
        if not value:
            spellings = ["null", quoted]
        elif part.typed.quoted or rewriting.is_json(edit.text):
            spellings = [quoted]
        else:
            spellings = [value, quoted]
        yield from (Edited(rewriting.overtyped(edit.text, part.typed, x)) for x in spellings)
    yield from _rewritten(edit.text, change)


def _rewritten(text: str, change: rewriting.Change) -> Iterator[Edited]:
    if rewriting.is_json(text):
        yield Edited(rewriting.as_json(text, change))
    yield Edited(rewriting.as_yaml(text, change))
    yield Edited(rewriting.as_yaml(text, change, keep_aliases=False), UNSHARED)


def _apply(edit: FormEdit, parts: dict[str, FormPart], root: Any) -> None:
    _apply_alone(edit, parts, root)
    if edit.action == "set" and re.fullmatch(r"axes\.\d+\.name", edit.key):
        axis_names.follow_rename(root, edit.value.strip())
    elif edit.action == "remove" and re.fullmatch(r"axes\.\d+", edit.key):
        axis_names.drop_motions(root, getattr(parts[f"{edit.key}.name"], "value", ""))


def _apply_alone(edit: FormEdit, parts: dict[str, FormPart], root: Any) -> None:
    part, value = parts[edit.key], rewriting.verbatim(edit.value.strip())
    if edit.action == "add":
        if isinstance(added := _container_at(root, edit.key, parts), list):
            added.append(_new_entry(part, added))
        return
    parent_key, _dot, name = edit.key.rpartition(".")
    if edit.action == "remove" or (isinstance(part, FormField) and part.choices and not value):
        _remove(root, edit.key, parts)
    elif not isinstance(part, FormField):
        raise TypeError
    elif value and part.is_shorthand:
        owner_key, _dot, owner = parent_key.rpartition(".")
        _put(_container_at(root, owner_key, parts), owner, value)
    elif value or part.value:
        # An emptied key stays as null, and so keeps its place and its comment while it is retyped.
        parent = _container_at(root, parent_key, parts)
        _put(parent, name, value if value or isinstance(parent, list) else None)


def _put(container: Any, name: str, value: object) -> None:
    container[key_in(container, name)] = value


def _remove(root: Any, key: str, parts: dict[str, FormPart]) -> None:
    parent_key, _dot, name = key.rpartition(".")
    parent = _container_at(root, parent_key, parts)
    if isinstance(parent, list) or key_in(parent, name) in parent:
        del parent[key_in(parent, name)]
    if not parent and (isinstance(parent, list) or parent_key.endswith("waivers")):
        _remove(root, parent_key, parts)


def _container_at(root: Any, key: str, parts: dict[str, FormPart]) -> Any:
    """Return the mapping or list at a dotted key, created if it is missing."""
    if not key:
        return root
    parent_key, _dot, name = key.rpartition(".")
    parent, group = _container_at(root, parent_key, parts), parts[key]
    if not isinstance(group, FormGroup):
        raise TypeError
    at = key_in(parent, name)
    existing = parent[at] if isinstance(parent, list) or at in parent else None
    if group.shape == "list" and not isinstance(existing, list):
        parent[at] = [existing] if existing else []
    elif group.shape == "vector":
        if not isinstance(existing, list):
            parent[at] = rewriting.on_one_line([])
        parent[at].extend([""] * (len(group.parts) - len(parent[at])))
    elif group.shape == "section" and not isinstance(existing, dict):
        lone = {group.shorthand: existing} if group.shorthand and existing else {}
        parent[at] = rewriting.on_one_line(lone)
    return parent[at]


def _new_entry(part: FormPart, entries: list[Any]) -> Any:
    """Return a copy of the last entry without its name. Measurements are never copied."""
    if isinstance(part, FormGroup) and part.of_values:
        return ""
    if "survey" in part.key.split(".") or not (entries and isinstance(entries[-1], dict)):
        return rewriting.on_one_line({})
    copy = rewriting.written_out(entries[-1], comments=False)
    for key in ("name", "survey"):
        copy.pop(key_in(copy, key), None)
    return copy
