"""How a section's class declares its keys: by annotations, as a dataclass does.

Pydantic would do, but loading it makes a cold `check` half as long again.
"""

import inspect
from typing import Annotated, Any, ClassVar, NamedTuple, TypeVar, get_args, get_origin

T = TypeVar("T")

REQUIRED: Any = object()
_DERIVED = object()
# A field that the program fills in, and that is no key of the file.
Derived = Annotated[T, _DERIVED]


class FieldInfo(NamedTuple):
    default: Any = REQUIRED
    alias: str | None = None  # its key, where that cannot be its name
    description: str | None = None
    annotation: Any = None
    metadata: tuple[Any, ...] = ()

    @property
    def is_required(self) -> bool:
        return self.default is REQUIRED

    @property
    def is_derived(self) -> bool:
        return any(each is _DERIVED for each in self.metadata)


def Field(
    default: Any = REQUIRED, *, alias: str | None = None, description: str | None = None
) -> Any:
    return FieldInfo(default, alias, description)


def declared_by(section: type) -> dict[str, FieldInfo]:
    """Its own fields, without those that it inherits."""
    fields = {}
    for name, hint in inspect.get_annotations(section).items():
        origin: object = get_origin(hint)
        if origin is not ClassVar:
            given = vars(section).get(name, REQUIRED)
            about = given if isinstance(given, FieldInfo) else FieldInfo(given)
            annotation, *metadata = get_args(hint) if origin is Annotated else (hint,)
            fields[name] = about._replace(annotation=annotation, metadata=tuple(metadata))
    return fields
