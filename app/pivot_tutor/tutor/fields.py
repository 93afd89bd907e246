"""The pieces that requests and answers in JSON are made of."""

import unicodedata
from collections.abc import Collection, Sequence
from decimal import Decimal
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, WithJsonSchema
from typing_extensions import TypeAliasType

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError, quoted

Document = dict[str, Any]

# What these may hold depends on the list of activities, which checks them and describes them for OpenAPI.
KindName = TypeAliasType("KindName", str)
MethodName = TypeAliasType("MethodName", str)
RuleName = TypeAliasType("RuleName", str)
ArithmeticName = TypeAliasType("ArithmeticName", str)
AnySource = TypeAliasType("AnySource", dict[str, Any])
AnyMove = TypeAliasType("AnyMove", dict[str, Any])
AnyResult = TypeAliasType("AnyResult", dict[str, Any])


def _as_typed(value: object) -> object:
    return str(value) if isinstance(value, int | float | Decimal) and not isinstance(value, bool) else value


Named = Annotated[str, Field(max_length=2 * limits.NAME_LENGTH)]
NumberText = Annotated[
    str,
    BeforeValidator(_as_typed),
    WithJsonSchema({"type": ["string", "number"], "examples": ["-3/2", 0.1, 4]}, mode="validation"),
]
Seed = Annotated[
    NumberText, Field(max_length=200), AfterValidator(lambda seed: unicodedata.normalize("NFC", seed.strip()))
]
Exact = Annotated[str, Field(description="An exact number in lowest terms.", examples=["-3/2"])]


def if_any(description: str = "") -> Any:
    """A field that is left out where it does not apply."""
    return Field(default=None, description=description or None, exclude_if=lambda value: value is None)


class MalformedField(InputError):
    """A field of JSON that has the wrong type or range, or should not be there."""


def check_among(known: Collection[str], name: str | None, field: str) -> None:
    if name is not None and name not in known:
        raise MalformedField(f"{field}: there is no {quoted(name)}. Choose from {', '.join(known)}.", field=field)


def first_fault(faults: Sequence[Any]) -> MalformedField:
    """The first of pydantic's findings, in a sentence."""
    fault = faults[0]
    path = [quoted(part)[1:-1] for part in fault["loc"] if part not in ("body", "query", "path", "problem")]
    field = ".".join(path) or None
    if fault["type"] == "extra_forbidden":
        return MalformedField(f"There is no field called {field}.", field=field)
    subject = field or ("problem" if "problem" in fault["loc"] else "request")
    reason = fault["msg"].encode(errors="replace").decode()[:300]
    return MalformedField(f"{subject}: {reason}.", field=field)
