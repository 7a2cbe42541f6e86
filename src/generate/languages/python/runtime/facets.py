"""The constraints of a simple type."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

from .errors import Fault

_ORDERS_ALLOWED = {
    "minInclusive": (0, 1),
    "minExclusive": (1,),
    "maxInclusive": (-1, 0),
    "maxExclusive": (-1,),
}
_MAX_LISTED = 20


class Value(NamedTuple):
    """A value as the schema compares it. The data of a list is a list of these."""

    family: str
    data: Any

    def compare(self, other: "Value") -> int | None:
        a, b = self.data, other.data
        if hasattr(a, "compare"):
            order: int | None = a.compare(b)
            return order
        if isinstance(a, float) and (math.isnan(a) or math.isnan(b)):
            return 0 if math.isnan(a) and math.isnan(b) else None
        return 0 if a == b else -1 if a < b else 1

    def equals(self, other: "Value") -> bool:
        if self.family != other.family:
            return False
        if self.family == "list":
            return len(self.data) == len(other.data) and all(
                map(Value.equals, self.data, other.data)
            )
        return self.data == other.data or (
            self.family != "QName" and self.compare(other) == 0
        )


@dataclass
class Pattern:
    source: str
    regex: str

    @cached_property
    def compiled(self) -> re.Pattern[str]:
        return re.compile(self.regex)


def listed(values: Sequence[str]) -> str:
    return ", ".join(
        [*values[:_MAX_LISTED], "…"] if len(values) > _MAX_LISTED else values
    )


@dataclass
class Facets:
    length: int | None = None
    min_length: int | None = None
    max_length: int | None = None
    total_digits: int | None = None
    fraction_digits: int | None = None
    bounds: Mapping[str, str] = field(default_factory=dict)
    patterns: Sequence[Pattern] = ()
    enumeration: Sequence[str] | None = None

    def check(self, text: str, value: Value, literal: Callable[[str], Value]) -> None:
        self._check_length(value.data)
        self._check_digits(value.data)
        for pattern in self.patterns:
            if not pattern.compiled.match(text):
                raise Fault("pattern", pattern.source)
        for facet, bound in self.bounds.items():
            if value.compare(literal(bound)) not in _ORDERS_ALLOWED[facet]:
                raise Fault(facet, bound)
        if self.enumeration is not None and not any(
            value.equals(literal(it)) for it in self.enumeration
        ):
            raise Fault("enumeration", listed(self.enumeration))

    def _check_length(self, data: Any) -> None:
        if self.length is not None and len(data) != self.length:
            raise Fault("length", self.length)
        if self.min_length is not None and len(data) < self.min_length:
            raise Fault("minLength", self.min_length)
        if self.max_length is not None and len(data) > self.max_length:
            raise Fault("maxLength", self.max_length)

    def _check_digits(self, data: Any) -> None:
        if self.total_digits is None and self.fraction_digits is None:
            return
        whole, _, fraction = f"{Decimal(data):f}".partition(".")
        whole, fraction = whole.lstrip("-0"), fraction.rstrip("0")
        if self.total_digits is not None and len(whole + fraction) > self.total_digits:
            raise Fault("totalDigits", self.total_digits)
        if self.fraction_digits is not None and len(fraction) > self.fraction_digits:
            raise Fault("fractionDigits", self.fraction_digits)
