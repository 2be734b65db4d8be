"""The spec's JSON Schema, for an editor's completion and hover text.

It knows keys and their usual spelling. Units, ranges and rules between values are the reader's.
"""

from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from verify.language import PLAIN
from verify.spec.declared import FieldInfo
from verify.spec.design import FORMAT, Design
from verify.spec.library import Library
from verify.spec.lubricant import Lubricant
from verify.spec.materials import Material
from verify.spec.model import Model
from verify.spec.quantities import Input, Numeric
from verify.spec.reader import SCHEMA_KEY
from verify.spec.repair import Candidate

Schema = dict[str, Any]

DRAFT = "http://json-schema.org/draft-07/schema#"  # the newest that every editor reads
TEXT: Schema = {"type": ["string", "number", "boolean"]}  # YAML takes 1.10 and NO for others
MEANINGS = {
    "format": "The version of the spec format.",
    "type": "Which kind this is. It decides the other keys.",
    "law": "The wear law. It decides the constants.",
    "wear": "This material's wear as it runs on the other. Default: the library's for the pair.",
    "prepared": "Who prepared the calculation.",
    "checked": "Who checks it.",
    "approved": "Who approves it.",
}


def spec_schema(library: Library) -> Schema:
    names: dict[type[Model], list[str]] = {
        Material: [entry.name for entry in library.materials],
        Candidate: [entry.name for entry in library.materials],
        Lubricant: [entry.name for entry in library.oils],
    }
    schema = _Writer(names).section(Design)
    schema["properties"]["format"] = {"enum": [FORMAT, None], "description": MEANINGS["format"]}
    schema["properties"][SCHEMA_KEY] = {"type": "string", "description": "Where this schema is."}
    return {"$schema": DRAFT, "title": "Slide guide spec", **schema}


class _Writer:
    def __init__(self, names: dict[type[Model], list[str]]) -> None:
        self.names = names

    def section(self, model: type[Model]) -> Schema:
        properties, required = {}, []
        for key, about in model.keys.items():
            properties[about.alias or key] = self.field(key, about)
            required += [about.alias or key] * about.is_required
        schema = {"type": "object", "properties": properties, "additionalProperties": False}
        # What is required may come in through `<<`, which not every editor expands.
        schema["patternProperties"] = {"^<<$": {}}
        if required:
            schema["anyOf"] = [{"required": required}, {"required": ["<<"]}]
        if not model.shorthand:
            return schema
        name = TEXT | {"examples": self.names.get(model, [])}
        properties[model.shorthand]["examples"] = name["examples"]
        return {"anyOf": [name, schema]}

    def field(self, key: str, about: FieldInfo) -> Schema:
        meaning = about.description or MEANINGS.get(key)
        if numeric := next((each for each in about.metadata if isinstance(each, Numeric)), None):
            schema: Schema = {"type": ["string", "number"]}
            meaning = " ".join([meaning or f"{PLAIN.say(numeric.title)}.", *numeric.examples()])
        else:
            schema = self.value(about.annotation)
        if not about.is_required:
            schema = _or_null(schema)
        return schema | {"description": meaning} if meaning else schema

    def value(self, annotation: Any) -> Schema:
        origin, arguments = get_origin(annotation), get_args(annotation)
        if origin is Annotated:
            return self.value(arguments[0])
        if origin is Literal:
            return {"enum": list(arguments)}
        if origin in (Union, UnionType):
            choices = [self.value(each) for each in arguments if each is not NoneType]
            return choices[0] if len(choices) == 1 else {"anyOf": choices}
        if origin in (tuple, list):  # a lone entry needs no dash
            item = self.value(arguments[0])
            return {"anyOf": [{"type": "array", "items": item, "minItems": 1}, item]}
        if origin is dict:  # reasons, each under the id of a check
            return {"type": "object", "additionalProperties": {"type": "string"}}
        if annotation is Input:  # a part of a vector
            return {"type": ["string", "number"]}
        if annotation is bool:
            return {"enum": [True, False, "yes", "no", "on", "off"]}
        if annotation is str:
            return dict(TEXT)
        if isinstance(annotation, type) and issubclass(annotation, Model):
            return self.section(annotation)
        return {}


def _or_null(schema: Schema) -> Schema:
    if kind := schema.get("type"):
        return schema | {"type": [*([kind] if isinstance(kind, str) else kind), "null"]}
    if "enum" in schema:
        return {"enum": [*schema["enum"], None]}
    return {"anyOf": [*schema["anyOf"], {"type": "null"}]} if schema else schema
