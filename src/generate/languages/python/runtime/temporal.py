"""Dates, times and durations as written: any year, any precision, with a zone or without."""

from __future__ import annotations

import calendar
import datetime as dt
import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, ClassVar

from .settings import IS_XSD_1_1

_NO_YEAR_ZERO = "" if IS_XSD_1_1 else "(?!0000)"
_YEAR = rf"(?P<year>-?{_NO_YEAR_ZERO}(?:[1-9]\d{{4,}}|\d{{4}}))"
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


@dataclass(frozen=True, eq=False)
class Ordered:
    """It compares by value, with its own kind and with its counterpart in `datetime`. `str` gives its text."""

    text: str

    @classmethod
    def adapt(cls, value: object) -> object:
        """A counterpart from `datetime` as one of these, and any other value as it is."""
        return value

    def compare(self, other: Any) -> int | None:
        raise NotImplementedError

    def __str__(self) -> str:
        return self.text

    def __hash__(self) -> int:
        return hash(self._key())

    def __eq__(self, other: object) -> bool:
        other = self.adapt(other)
        return self.compare(other) == 0 if type(other) is type(self) else NotImplemented

    def __lt__(self, other: object) -> bool:
        return self._order(other) < 0

    def __le__(self, other: object) -> bool:
        return self._order(other) <= 0

    def __gt__(self, other: object) -> bool:
        return self._order(other) > 0

    def __ge__(self, other: object) -> bool:
        return self._order(other) >= 0

    def _order(self, other: object) -> int:
        """Like a naive and an aware `datetime`, values that have no order raise a `TypeError`."""
        adapted = self.adapt(other)
        order = self.compare(adapted) if type(adapted) is type(self) else None
        if order is None:
            raise TypeError(f"{self!r} and {other!r} have no order")
        return order

    def _key(self) -> object:
        """The same for all equal values, those of `datetime` included."""
        raise NotImplementedError


class Moment(Ordered):
    """A date or a time."""

    _form: ClassVar[re.Pattern[str]]

    def __init_subclass__(cls, form: str) -> None:
        cls._form = re.compile(form + _ZONE, re.ASCII)

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self._local()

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

    def _key(self) -> object:
        return self._instant()

    def _datetime(self) -> dt.datetime:
        start = dt.datetime(1, 1, 1, tzinfo=self.zone)
        return start + dt.timedelta(microseconds=int(self._local() * 1_000_000))


class _WithYear(Moment, form=""):
    @property
    def year(self) -> int:
        return int(self._parts()["year"])


class _WithMonth(Moment, form=""):
    @property
    def month(self) -> int:
        return int(self._parts()["month"])


class _WithDay(Moment, form=""):
    @property
    def day(self) -> int:
        return int(self._parts()["day"])


class _WithTime(Moment, form=""):
    @property
    def hour(self) -> int:
        """As written, and so 24 at the end of a day."""
        return int(self._parts()["time"][:2])

    @property
    def minute(self) -> int:
        return int(self._parts()["time"][3:5])

    @property
    def second(self) -> int:
        return int(self._parts()["time"][6:8])


class DateTime(
    _WithYear, _WithMonth, _WithDay, _WithTime, form=f"{_YEAR}-{_MONTH}-{_DAY}T{_TIME}"
):
    @classmethod
    def adapt(cls, value: object) -> object:
        return cls.of(value) if isinstance(value, dt.datetime) else value

    @classmethod
    def of(cls, value: dt.datetime) -> DateTime:
        # XML Schema has no seconds in a zone, as some historic ones do.
        if (value.utcoffset() or dt.timedelta()).seconds % 60:
            value = value.astimezone(dt.timezone.utc)
        return cls(value.isoformat())

    def to_datetime(self) -> dt.datetime:
        """To the microsecond. It is naive if there is no zone."""
        return self._datetime()

    def _key(self) -> object:
        try:
            return self._datetime()
        except OverflowError:
            return self._instant()


class Date(_WithYear, _WithMonth, _WithDay, form=f"{_YEAR}-{_MONTH}-{_DAY}"):
    @classmethod
    def adapt(cls, value: object) -> object:
        # A `datetime` is a `date` too, but would lose its time.
        if isinstance(value, dt.date) and not isinstance(value, dt.datetime):
            return cls.of(value)
        return value

    @classmethod
    def of(cls, value: dt.date) -> Date:
        return cls(dt.date.isoformat(value))

    def to_date(self) -> dt.date:
        return self._datetime().date()

    def _key(self) -> object:
        is_plain = self.zone is None and dt.MINYEAR <= self.year <= dt.MAXYEAR
        return self.to_date() if is_plain else self._instant()


class Time(_WithTime, form=_TIME):
    @classmethod
    def adapt(cls, value: object) -> object:
        return cls.of(value) if isinstance(value, dt.time) else value

    @classmethod
    def of(cls, value: dt.time) -> Time:
        return cls(value.isoformat())

    def to_time(self) -> dt.time:
        return self._datetime().timetz()

    def _key(self) -> object:
        return self.to_time()


class GYearMonth(_WithYear, _WithMonth, form=f"{_YEAR}-{_MONTH}"):
    """Such as `2026-03`."""


class GYear(_WithYear, form=_YEAR):
    """Such as `2026`."""


class GMonthDay(_WithMonth, _WithDay, form=f"--{_MONTH}-{_DAY}"):
    """Such as `--03-01`."""


class GMonth(_WithMonth, form=f"--{_MONTH}"):
    """Such as `--03`."""


class GDay(_WithDay, form=f"---{_DAY}"):
    """Such as `---01`."""


class Duration(Ordered):
    """Such as `P1Y2MT3S`."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.months_and_seconds()

    @classmethod
    def adapt(cls, value: object) -> object:
        return cls.of(value) if isinstance(value, dt.timedelta) else value

    @classmethod
    def of(cls, value: dt.timedelta) -> Duration:
        sign, size = "-" if value.days < 0 else "", abs(value)
        fraction = f".{size.microseconds:06}".rstrip("0").rstrip(".")
        return cls(f"{sign}P{size.days}DT{size.seconds}{fraction}S")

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

    def _key(self) -> object:
        try:
            return self.to_timedelta()
        except (OverflowError, ValueError):
            return self._end(*_REFERENCE_MONTHS[0])

    def _end(self, year: int, month: int) -> Fraction:
        months, seconds = self.months_and_seconds()
        years, month = divmod(month - 1 + months, 12)
        return _ordinal(year + years, month + 1, 1) * _SECONDS_IN_DAY + seconds
