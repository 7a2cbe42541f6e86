"""Dates, times and durations as written: any year, any precision, with a zone or without."""

from __future__ import annotations

import calendar
import datetime as dt
import re
from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar

_YEAR = r"(?P<year>-?(?!0000)(?:[1-9]\d{4,}|\d{4}))"
_MONTH = r"(?P<month>0[1-9]|1[0-2])"
_DAY = r"(?P<day>0[1-9]|[12]\d|3[01])"
_TIME = r"(?P<time>(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)"
_ZONE = r"(?P<zone>Z|[-+](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?"
_DURATION = re.compile(
    r"(-)?P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?",
    re.ASCII,
)

_SECONDS_IN_DAY = 86400
_DAYS_IN_400_YEARS = 146097
_WIDEST_ZONE = 14 * 3600
# Durations are ordered only if they compare alike from each of these months.
_REFERENCE_MONTHS = ((1696, 9), (1697, 2), (1903, 3), (1903, 7))


def _ordinal(year: int, month: int, day: int) -> int:
    """As `date.toordinal`, for any year."""
    cycles, year = divmod(year - 1, 400)
    return cycles * _DAYS_IN_400_YEARS + dt.date(year + 1, month, day).toordinal()


def _sign(number: Fraction) -> int:
    return (number > 0) - (number < 0)


@dataclass(frozen=True)
class Moment:
    """A date or a time. `str` gives its text."""

    text: str
    _form: ClassVar[re.Pattern[str]]

    def __init_subclass__(cls, form: str) -> None:
        cls._form = re.compile(form + _ZONE, re.ASCII)

    def __post_init__(self) -> None:
        self._local()

    def __str__(self) -> str:
        return self.text

    @property
    def zone(self) -> dt.timezone | None:
        zone = self._parts().get("zone")
        if zone is None:
            return None
        offset = dt.timedelta(hours=int(zone[1:3] or 0), minutes=int(zone[4:] or 0))
        return dt.timezone(-offset if zone[0] == "-" else offset)

    def compare(self, other: Moment) -> int | None:
        """-1, 0 or 1; or None if only one has a zone, and the answer depends on it."""
        gap = self._instant() - other._instant()
        if (self.zone is None) != (other.zone is None) and abs(gap) <= _WIDEST_ZONE:
            return None
        return _sign(gap)

    def _parts(self) -> dict[str, str]:
        match = self._form.fullmatch(self.text)
        if not match:
            raise ValueError(f"{self.text!r} is not a valid {type(self).__name__}")
        return {name: part for name, part in match.groupdict().items() if part}

    def _local(self) -> Fraction:
        """Seconds from the start of the year 1, on its own clock."""
        parts = self._parts()
        year, month, day = (
            int(parts.get("year", 1972)),
            int(parts.get("month", 1)),
            int(parts.get("day", 1)),
        )
        hours, minutes, seconds = map(Fraction, parts.get("time", "0:0:0").split(":"))
        if "day" not in parts:
            hours %= 24
        if day > 28 and month == 2 and not (day == 29 and calendar.isleap(year)):
            raise ValueError(f"{self.text!r} is not a day of the calendar")
        return (
            (_ordinal(year, month, day) - 1) * _SECONDS_IN_DAY
            + hours * 3600
            + minutes * 60
            + seconds
        )

    def _instant(self) -> Fraction:
        return self._local() - (
            int(self.zone.utcoffset(None).total_seconds()) if self.zone else 0
        )

    def _datetime(self) -> dt.datetime:
        start = dt.datetime(1, 1, 1, tzinfo=self.zone)
        return start + dt.timedelta(microseconds=int(self._local() * 1_000_000))


class DateTime(Moment, form=f"{_YEAR}-{_MONTH}-{_DAY}T{_TIME}"):
    @classmethod
    def of(cls, value: dt.datetime) -> DateTime:
        return cls(value.isoformat())

    def to_datetime(self) -> dt.datetime:
        """To the microsecond. It is naive if there is no zone."""
        return self._datetime()


class Date(Moment, form=f"{_YEAR}-{_MONTH}-{_DAY}"):
    @classmethod
    def of(cls, value: dt.date) -> Date:
        return cls(dt.date.isoformat(value))

    def to_date(self) -> dt.date:
        return self._datetime().date()


class Time(Moment, form=_TIME):
    @classmethod
    def of(cls, value: dt.time) -> Time:
        return cls(value.isoformat())

    def to_time(self) -> dt.time:
        return self._datetime().timetz()


class GYearMonth(Moment, form=f"{_YEAR}-{_MONTH}"):
    """Such as `2026-03`."""


class GYear(Moment, form=_YEAR):
    """Such as `2026`."""


class GMonthDay(Moment, form=f"--{_MONTH}-{_DAY}"):
    """Such as `--03-01`."""


class GMonth(Moment, form=f"--{_MONTH}"):
    """Such as `--03`."""


class GDay(Moment, form=f"---{_DAY}"):
    """Such as `---01`."""


@dataclass(frozen=True)
class Duration:
    """Such as `P1Y2MT3S`. `str` gives its text."""

    text: str

    def __post_init__(self) -> None:
        self.months_and_seconds()

    def __str__(self) -> str:
        return self.text

    def months_and_seconds(self) -> tuple[int, Fraction]:
        match = _DURATION.fullmatch(self.text)
        if not match:
            raise ValueError(f"{self.text!r} is not a valid Duration")
        sign = -1 if match[1] else 1
        years, months, days, hours, minutes, seconds = (
            sign * Fraction(it or 0) for it in match.groups()[1:]
        )
        return int(
            years * 12 + months
        ), days * _SECONDS_IN_DAY + hours * 3600 + minutes * 60 + seconds

    def to_timedelta(self) -> dt.timedelta:
        months, seconds = self.months_and_seconds()
        if months:
            raise ValueError(f"{self.text} has months or years, whose length varies")
        return dt.timedelta(microseconds=int(seconds * 1_000_000))

    def compare(self, other: Duration) -> int | None:
        """-1, 0 or 1; or None if the answer depends on the lengths of months."""
        signs = {
            _sign(self._end(*start) - other._end(*start)) for start in _REFERENCE_MONTHS
        }
        return signs.pop() if len(signs) == 1 else None

    def _end(self, year: int, month: int) -> Fraction:
        months, seconds = self.months_and_seconds()
        years, month = divmod(month - 1 + months, 12)
        return _ordinal(year + years, month + 1, 1) * _SECONDS_IN_DAY + seconds
