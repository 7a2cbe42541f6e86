"""Dataclasses as what `json.dumps` takes, under the JSON names of their fields."""

import base64
import math
from dataclasses import fields
from decimal import Decimal
from enum import Enum
from typing import Any

from .content import AnyElement, Empty, Nil, Tagged, Traced


def to_jsonable(value: Any) -> Any:
    if isinstance(value, Tagged):
        inner = to_jsonable(value.value)
        return {
            **(inner if isinstance(inner, dict) else {"$value": inner}),
            "$name": getattr(value, "json_name", ""),
        }
    if isinstance(value, Traced):
        record: Any = value
        pairs = (
            (field.metadata["json"], getattr(record, field.name))
            for field in fields(record)
        )
        return {
            key: to_jsonable(item)
            for key, item in pairs
            if item is not None and item != {}
        }
    if isinstance(value, AnyElement):
        return {
            "$name": value.name,
            "$attributes": value.attributes,
            "$content": to_jsonable(value.content),
        }
    if isinstance(value, Nil):
        return (
            {"$nil": True, "$attributes": value.attributes}
            if value.attributes
            else None
        )
    if isinstance(value, list):
        return [to_jsonable(item) for item in value]
    if isinstance(value, Empty):
        return value.default
    if isinstance(value, Enum):
        return value.value
    if isinstance(value, bytes):
        return base64.b64encode(value).decode()
    if isinstance(value, float) and not math.isfinite(value):
        return "NaN" if math.isnan(value) else "INF" if value > 0 else "-INF"
    if isinstance(value, Decimal):
        return f"{value:f}"
    return value if isinstance(value, (str, int, float, dict)) else str(value)
