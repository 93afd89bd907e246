"""Completing the OpenAPI description with what only the list of activities knows."""

from collections.abc import Iterable
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import JsonSchemaMode, models_json_schema

from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.sources import ways

_REFERENCE = "#/components/schemas/{model}"


def describe_activities(description: dict[str, Any], catalogue: Catalogue) -> None:
    schemas = description["components"]["schemas"]

    def any_of(models: Iterable[type[BaseModel]], mode: JsonSchemaMode) -> dict[str, Any]:
        references, found = models_json_schema(
            [(model, mode) for model in dict.fromkeys(models)], ref_template=_REFERENCE
        )
        schemas.update(found["$defs"] | schemas)
        return {"anyOf": list(references.values())}

    schemas["AnySource"] = any_of(ways(catalogue), "validation")
    moves = catalogue.moves.json_schema(ref_template=_REFERENCE)
    schemas.update(moves.pop("$defs") | schemas | {"AnyMove": moves})
    schemas["AnyResult"] = any_of((activity.result_schema for activity in catalogue), "serialization")
    own_fields = any_of((activity.state_schema for activity in catalogue), "serialization")
    for name in ("State", "MoveState"):
        schemas[name] |= own_fields
    names: dict[str, Iterable[str]] = {
        "KindName": catalogue.kinds,
        "MethodName": catalogue.methods,
        "RuleName": catalogue.rules,
        "ArithmeticName": catalogue.arithmetic,
    }
    schemas |= {title: {"type": "string", "enum": list(known)} for title, known in names.items()}
