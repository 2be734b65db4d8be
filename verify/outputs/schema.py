"""The spec's JSON Schema, for an editor's completion and hover text.

It knows keys and their usual spelling. Units, ranges and rules between values are the reader's.
"""

from typing import Any

from verify.engine import SCHEMA_KEY
from verify.reading.fields import ChoiceField, Field, ListField, ParsedField, SwitchField, TextField
from verify.reading.inputs import AnyOf, InputDefinition, NumericField, VectorField
from verify.reading.sections import Section, SectionField, TaggedField
from verify.spec.axes import WAYS, DirectionField
from verify.spec.design import FORMAT, Design
from verify.spec.library import Library
from verify.spec.machine import Machine
from verify.spec.machine_loads import ByAxisField
from verify.spec.waivers import WaiversField

Schema = dict[str, Any]

DRAFT = "http://json-schema.org/draft-07/schema#"  # the newest that every editor reads
TEXT: Schema = {"type": ["string", "number", "boolean"]}  # YAML takes 1.10 and NO for others
NUMBER: Schema = {"type": ["string", "number"]}


def spec_schema(library: Library) -> Schema:
    """Return the spec's JSON Schema, with the library's names as examples."""
    design, machine = (_of_section(kind, library) for kind in (Design, Machine))
    for each in (design, machine):
        each["properties"]["format"] = {"enum": [FORMAT, None], "description": Design.format.help}
        each["properties"][SCHEMA_KEY] = {"type": "string", "description": "Where this schema is."}
    # A design's keys stay at the top, where programs look for them. Two differ in a machine.
    properties = machine["properties"] | design["properties"]
    for key in ("loads", "accuracy"):
        either = [each["properties"][key] for each in (design, machine)]
        properties[key] = {"anyOf": either, "description": either[0]["description"]}
    for each in (design, machine):
        each["properties"] |= {
            key: {} for key in each["properties"] if key not in ("loads", "accuracy")
        }
    kinds = {"if": {"required": ["axes"]}, "then": machine, "else": design}
    heading = {"$schema": DRAFT, "title": "Slide guide spec", "type": "object"}
    return heading | {"properties": properties} | kinds


def _of_section(section: type[Section], library: Library) -> Schema:
    fields = {field.alias or name: field for name, field in section.fields.items()}
    properties = {key: _of_field(field, library) for key, field in fields.items()}
    if "max_rate" in fields:  # its `rate` may be a list of the two
        properties["rate"] |= {"type": [*NUMBER["type"], "array"], "items": NUMBER}
    schema = {"type": "object", "properties": properties, "additionalProperties": False}
    # What is required may come in through `<<`, which not every editor expands.
    schema["patternProperties"] = {"^<<$": {}}
    if required := [key for key, field in fields.items() if field.is_required]:
        schema["anyOf"] = [{"required": required}, {"required": ["<<"]}]
    if not section.shorthand:
        return schema
    if not section.draws_on:
        return {"anyOf": [properties[section.shorthand], schema]}
    names = [entry.name for entry in getattr(library, section.draws_on)]
    properties[section.shorthand]["examples"] = names
    return {"anyOf": [TEXT | {"examples": names}, schema]}


def _of_field(field: Field[Any], library: Library) -> Schema:
    schema = _of_value(field, library)
    meaning = field.advice() if isinstance(field, InputDefinition | AnyOf) else field.help
    return (schema if field.is_required else _or_null(schema)) | {"description": meaning}


def _of_value(field: Field[Any], library: Library) -> Schema:
    match field:
        case NumericField():
            return NUMBER
        case TextField():
            return TEXT
        case ByAxisField():
            return {"type": "object", "additionalProperties": _of_value(field.of_axis(""), library)}
        case DirectionField():
            return {"type": ["string", "array"], "examples": list(WAYS.choices)}
        case ParsedField():
            return {}
        case ChoiceField():
            return {"enum": list(field.choices)}
        case SwitchField():
            return {"enum": [True, False, "yes", "no", "on", "off"]}
        case SectionField():
            return _of_section(field.section, library)
        case TaggedField():
            return {"anyOf": [_of_section(kind, library) for kind in field.kinds]}
        case WaiversField():
            return {"type": "object", "additionalProperties": {"type": "string"}}
        case ListField() | VectorField():  # a lone entry needs no dash
            item = _of_value(field.item, library) if isinstance(field, ListField) else NUMBER
            return {"anyOf": [{"type": "array", "items": item, "minItems": 1}, item]}
    raise TypeError(f"{type(field).__name__} has no schema")


def _or_null(schema: Schema) -> Schema:
    if kind := schema.get("type"):
        return schema | {"type": [*([kind] if isinstance(kind, str) else kind), "null"]}
    if "enum" in schema:
        return {"enum": [*schema["enum"], None]}
    return {"anyOf": [*schema["anyOf"], {"type": "null"}]} if schema else schema
