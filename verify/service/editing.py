"""Makes one of the form's changes in the YAML's text, and keeps its comments and its layout."""

import io
import re
from copy import deepcopy
from typing import Any, Literal

from pydantic import BaseModel
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver

from verify.errors import Error
from verify.service.form import TAGS, Group, form_of
from verify.spec.document import read_tree
from verify.spec.model import keys_of
from verify.spec.tree import Section, plain_key

VECTORS = ("at", "force")


class Edit(BaseModel):
    text: str
    action: Literal["set", "add", "remove"]
    key: str
    value: str = ""


class _AsTyped(VersionedResolver):
    """Every value stays text, so that 1.10 and 007 come back as they went in."""

    @property
    def versioned_resolver(self) -> Any:
        merge, null = "tag:yaml.org,2002:merge", "tag:yaml.org,2002:null"
        return {"<": [(merge, re.compile("^<<$"))], "": [(null, re.compile("^$"))]}


def edited(edit: Edit) -> str:
    groups = _groups(edit.text)  # our own reader first, for its limits
    yaml = YAML(pure=True)
    yaml.Resolver, yaml.preserve_quotes, yaml.width = _AsTyped, True, 4096
    yaml.indent(mapping=2, sequence=4, offset=2)
    try:
        root = yaml.load(edit.text)
        _apply(edit, root, groups)
        text = _dumped(yaml, root)
        parent, _, name = edit.key.rpartition(".")
        if name in TAGS and (model := _groups(text).get(parent, Group("", "")).model):
            section = _reach(root, parent, groups)
            for key in [key for key in section if plain_key(key) not in keys_of(model)]:
                del section[key]  # it belonged to the kind that this was
            text = _dumped(yaml, root)
    except (YAMLError, LookupError, TypeError, ValueError, AttributeError):
        raise Error("The form cannot make this change. Make it in the YAML.") from None
    return text


def _groups(text: str) -> dict[str, Group]:
    tree = read_tree(text.encode(), [])
    if not isinstance(tree, Section):
        raise Error("The form needs a spec that holds keys with their values.")
    return {part.key: part for part in form_of(tree).walk() if isinstance(part, Group)}


def _dumped(yaml: YAML, root: Any) -> str:
    yaml.dump(root, text := io.StringIO())
    return text.getvalue()


def _apply(edit: Edit, root: Any, groups: dict[str, Group]) -> None:
    if edit.action == "add":
        added = _reach(root, edit.key, groups)
        if isinstance(added, list):
            added.append(_another(added))
        return
    parent_key, _, name = edit.key.rpartition(".")
    parent = _reach(root, parent_key, groups)
    key = _key_in(parent, name)
    if edit.action == "set" and (edit.value.strip() or isinstance(parent, list)):
        parent[key] = edit.value.strip()
    elif isinstance(parent, list) or key in parent:
        del parent[key]
        if isinstance(parent, list) and not parent:
            _apply(edit.model_copy(update={"key": parent_key}), root, groups)


def _reach(root: Any, dotted: str, groups: dict[str, Group]) -> Any:
    """The mapping or list at a key, which is made if need be."""
    here, names = root, dotted.split(".") if dotted else []
    for depth, name in enumerate(names, 1):
        group, key = groups[".".join(names[:depth])], _key_in(here, name)
        found = here[key] if isinstance(here, list) or key in here else None
        if group.is_list and not isinstance(found, list):
            here[key] = CommentedSeq([found] if found else [])
        elif name in VECTORS and not isinstance(found, list):
            here[key] = _flowing(CommentedSeq(["0", "0", "0"]))
        elif not isinstance(found, list | dict):
            shorthand = group.model.shorthand if group.model else None
            here[key] = _flowing(CommentedMap({shorthand: found} if shorthand and found else {}))
        here = here[key]
    return here


def _key_in(container: Any, name: str) -> Any:
    if isinstance(container, list):
        return int(name)
    return next((key for key in container if plain_key(key) == name), name)


def _another(items: list[Any]) -> Any:
    """A copy of the last, to change, and without its name."""
    if not items:
        return _flowing(CommentedMap())
    copy = CommentedMap((k, deepcopy(v)) for k, v in items[-1].items() if plain_key(k) != "name")
    return _flowing(copy) if items[-1].fa.flow_style() else copy


def _flowing(container: Any) -> Any:
    container.fa.set_flow_style()
    return container
