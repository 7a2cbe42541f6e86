"""The types that XML Schema has and Python lacks."""

from .content import AnyElement, Empty, Nil, QName, StrEnum, Tagged
from .errors import ValidationError, Violation, XmlError
from .temporal import (
    Date,
    DateTime,
    Duration,
    GDay,
    GMonth,
    GMonthDay,
    GYear,
    GYearMonth,
    Time,
)

__all__ = [
    "AnyElement",
    "Date",
    "DateTime",
    "Duration",
    "Empty",
    "GDay",
    "GMonth",
    "GMonthDay",
    "GYear",
    "GYearMonth",
    "Nil",
    "QName",
    "StrEnum",
    "Tagged",
    "Time",
    "ValidationError",
    "Violation",
    "XmlError",
]
