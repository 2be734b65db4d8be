"""A design's spec written again, with one key changed."""

from typing import NamedTuple

from verify.comparison.matching import fields_of, is_list
from verify.spec.model import Model
from verify.spec.tree import as_data


class Edit(NamedTuple):
    owner: Model  # a section of the old design
    key: str
    data: object  # None removes the key


def typed_under(model: Model, key: str, edit: Edit | None = None) -> object:
    """What the spec has there, as strings, lists and dictionaries."""
    if (node := model.node.values.get(key.lower())) is None or as_data(node) is None:
        return None
    value = next((v for k, v in fields_of(model).items() if k.lower() == key.lower()), None)
    if isinstance(value, Model):
        return typed_in(value, edit)
    if value and is_list(value):
        return [typed_in(entry, edit) for entry in value]
    return as_data(node)


def typed_in(model: Model, edit: Edit | None = None) -> dict[str, object]:
    data = {key: typed_under(model, key, edit) for key in model.node.values}
    if edit and edit.owner is model:
        data[edit.key.lower()] = edit.data
    return {key: value for key, value in data.items() if value is not None}
