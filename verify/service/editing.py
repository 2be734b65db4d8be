"""Makes one of the form's changes to a spec, and no other.

The change is made to the spec's bare values first. A new text is accepted only if the spec's own
reader finds exactly those values in it, so no quirk of YAML can change a second one.
"""

import json
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import Any, Literal

from pydantic import BaseModel

from verify.base import Error
from verify.reading.document import read_tree
from verify.reading.messages import BadFile, Message
from verify.reading.tree import ListNode, MappingNode, Node, plain_key
from verify.service import rewriting
from verify.service.form import FormField, FormGroup, FormPart, form_of

CANNOT = "The form cannot make this change, so it was not made. Make it in the YAML."
UNSHARED = "An alias shared this value. The aliases are now written out, so that it alone changed."


class FormEdit(BaseModel):
    text: str
    action: Literal["set", "add", "remove"]
    key: str
    value: str = ""


def edited(edit: FormEdit) -> tuple[str, str]:
    """The new text, and anything that its author should be told."""
    tree, faults = _read(edit.text)
    if not isinstance(tree, MappingNode):
        raise Error(CANNOT)
    parts = {part.key: part for part in form_of(tree).walk()}
    wanted = _values(tree)
    try:
        _apply(edit, parts, wanted)
    except (LookupError, TypeError, ValueError):
        raise Error(CANNOT) from None
    if wanted == _values(tree):
        return edit.text, ""
    for text, note in _attempts(edit, parts):
        with suppress(BadFile):
            found, new_faults = _read(text)
            if _values(found) == wanted and new_faults <= faults:
                return text, note
    raise Error(CANNOT)


def _read(text: str) -> tuple[Node, set[str]]:
    messages: list[Message] = []
    return read_tree(text.encode(), messages), {message.text for message in messages}


def _values(node: Node) -> Any:
    if isinstance(node, MappingNode):
        return {name: _values(value) for name, value in node.values.items()}
    if isinstance(node, ListNode):
        return [_values(item) for item in node]
    return None if node.is_null else node.text


def _attempts(edit: FormEdit, parts: dict[str, FormPart]) -> Iterator[tuple[str, str]]:
    """Those that disturb the text least come first."""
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
        yield from ((rewriting.overtyped(edit.text, part.typed, each), "") for each in spellings)
    if rewriting.is_json(edit.text):
        yield rewriting.as_json(edit.text, change), ""
    yield rewriting.as_yaml(edit.text, change), ""
    yield rewriting.as_yaml(edit.text, change, keep_aliases=False), UNSHARED


def _apply(edit: FormEdit, parts: dict[str, FormPart], root: Any) -> None:
    part, value = parts[edit.key], rewriting.verbatim(edit.value.strip())
    if edit.action == "add":
        if isinstance(added := _reach(root, edit.key, parts), list):
            added.append("" if isinstance(part, FormGroup) and part.of_values else _another(added))
        return
    parent_key, _, name = edit.key.rpartition(".")
    if edit.action == "remove" or (isinstance(part, FormField) and part.choices and not value):
        _remove(root, edit.key, parts)
    elif not isinstance(part, FormField):
        raise TypeError
    elif value and part.is_shorthand:
        owner_key, _, owner = parent_key.rpartition(".")
        _put(_reach(root, owner_key, parts), owner, value)
    elif value or part.value:
        # An emptied key stays as null, and so keeps its place and its comment while it is retyped.
        parent = _reach(root, parent_key, parts)
        _put(parent, name, value if value or isinstance(parent, list) else None)


def _put(container: Any, name: str, value: object) -> None:
    container[_key_in(container, name)] = value


def _remove(root: Any, key: str, parts: dict[str, FormPart]) -> None:
    parent_key, _, name = key.rpartition(".")
    parent = _reach(root, parent_key, parts)
    if isinstance(parent, list) or _key_in(parent, name) in parent:
        del parent[_key_in(parent, name)]
    if not parent and (isinstance(parent, list) or parent_key == "waivers"):
        _remove(root, parent_key, parts)


def _reach(root: Any, key: str, parts: dict[str, FormPart]) -> Any:
    """The mapping or list at a key, which is made if need be."""
    if not key:
        return root
    parent_key, _, name = key.rpartition(".")
    parent, group = _reach(root, parent_key, parts), parts[key]
    if not isinstance(group, FormGroup):
        raise TypeError
    at = _key_in(parent, name)
    found = parent[at] if isinstance(parent, list) or at in parent else None
    if group.shape == "list" and not isinstance(found, list):
        parent[at] = [found] if found else []
    elif group.shape == "vector":
        if not isinstance(found, list):
            parent[at] = rewriting.on_one_line([])
        parent[at].extend([""] * (len(group.parts) - len(parent[at])))
    elif group.shape == "section" and not isinstance(found, dict):
        lone = {group.shorthand: found} if group.shorthand and found else {}
        parent[at] = rewriting.on_one_line(lone)
    return parent[at]


def _key_in(container: Any, name: str) -> Any:
    if isinstance(container, list):
        return int(name)
    return next((key for key in container if plain_key(str(key)) == name), name)


def _another(entries: list[Any]) -> Any:
    """A copy of the last, to change, and without its name."""
    if not (entries and isinstance(entries[-1], dict)):
        return rewriting.on_one_line({})
    copy = rewriting.written_out(entries[-1], comments=False)
    copy.pop(_key_in(copy, "name"), None)
    return copy
