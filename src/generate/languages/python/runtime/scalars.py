"""How each primitive type is read from text and written to it."""

import base64
import math
import re
import struct
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from . import temporal
from .content import QName
from .settings import IS_XSD_1_1

_NAME_START = (
    r"A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d\u2070-\u218f"
    r"\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\U00010000-\U000effff"
)
NC_NAME = rf"[{_NAME_START}][{_NAME_START}\-.0-9\xb7\u0300-\u036f\u203f\u2040]*"
_QUALIFIED_NAME = re.compile(f"(?:({NC_NAME}):)?({NC_NAME})")
_DECIMAL = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)"
_INFINITY = "[-+]?INF" if IS_XSD_1_1 else "-?INF"
_FLOAT = rf"{_DECIMAL}(?:[eE][-+]?\d+)?|{_INFINITY}|NaN"
_SPECIAL_FLOATS = {"inf": "INF", "-inf": "-INF", "nan": "NaN"}


@dataclass(frozen=True)
class Scalar:
    family: str
    """Values of different families are never equal."""
    types: tuple[type, ...]
    read: Callable[[str], Any]
    """Raises `ValueError`."""
    write: Callable[[Any], str] = str
    adapt: Callable[[Any], Any] = lambda value: value
    """Turns a value of the standard library into one of `types`, and leaves any other as it is."""


class _SpelledDecimal(Decimal):
    """Remembers a sign or zeros that `Decimal` would drop, as in `+007.50`."""

    text = ""


def _matching(form: str, convert: Callable[[str], Any]) -> Callable[[str], Any]:
    pattern = re.compile(form, re.ASCII)

    def read(text: str) -> Any:
        if not pattern.fullmatch(text):
            raise ValueError(text)
        return convert(text)

    return read


def _read_decimal(text: str) -> Decimal:
    value = Decimal(text)
    if f"{value:f}" != text:
        value = _SpelledDecimal(text)
        value.text = text
    return value


def _write_decimal(value: Decimal | int) -> str:
    return getattr(value, "text", "") or f"{Decimal(value):f}"


def _integer(low: float = -math.inf, high: float = math.inf) -> Scalar:
    def convert(text: str) -> int:
        # Unlike `int`, `Decimal` takes any number of digits.
        value = int(Decimal(text))
        if not low <= value < high:
            raise ValueError(text)
        return value

    return Scalar("decimal", (int,), _matching(r"[-+]?\d+", convert), _write_decimal)


def _write_float(value: float) -> str:
    return _SPECIAL_FLOATS.get(repr(value), repr(value))


def _read_base64(text: str) -> bytes:
    letters = text.replace(" ", "")
    value = base64.b64decode(letters, validate=True)
    if _write_base64(value) != letters:
        raise ValueError(text)
    return value


def _write_base64(value: bytes) -> str:
    return base64.b64encode(value).decode()


def single_precision(value: float) -> float:
    try:
        return float(struct.unpack("<f", struct.pack("<f", value))[0])
    except OverflowError:
        return math.copysign(math.inf, value)


def resolve(text: str, namespaces: Mapping[str, str]) -> QName:
    match = _QUALIFIED_NAME.fullmatch(text)
    prefix = (match and match[1]) or ""
    if not match or (prefix and prefix not in namespaces):
        raise ValueError(text)
    return QName(namespaces.get(prefix, ""), match[2], prefix)


_TEMPORAL: dict[str, type[temporal.Ordered]] = {
    "dateTime": temporal.DateTime,
    "date": temporal.Date,
    "time": temporal.Time,
    "gYearMonth": temporal.GYearMonth,
    "gYear": temporal.GYear,
    "gMonthDay": temporal.GMonthDay,
    "gMonth": temporal.GMonth,
    "gDay": temporal.GDay,
    "duration": temporal.Duration,
}

SCALARS = {
    "string": Scalar("string", (str,), str),
    "anyURI": Scalar("anyURI", (str,), str),
    "boolean": Scalar(
        "boolean",
        (bool,),
        _matching("true|false|1|0", {"true", "1"}.__contains__),
        lambda it: str(it).lower(),
    ),
    "decimal": Scalar(
        "decimal", (Decimal, int), _matching(_DECIMAL, _read_decimal), _write_decimal
    ),
    "integer": _integer(),
    **{
        f"int{bits}": _integer(-(2 ** (bits - 1)), 2 ** (bits - 1))
        for bits in (8, 16, 32, 64)
    },
    **{f"uint{bits}": _integer(0, 2**bits) for bits in (8, 16, 32, 64)},
    "float": Scalar("float", (float, int), _matching(_FLOAT, float), _write_float),
    "double": Scalar("double", (float, int), _matching(_FLOAT, float), _write_float),
    "hexBinary": Scalar(
        "hexBinary",
        (bytes,),
        _matching("[0-9A-Fa-f]*", bytes.fromhex),
        lambda it: it.hex().upper(),
    ),
    "base64Binary": Scalar("base64Binary", (bytes,), _read_base64, _write_base64),
    "QName": Scalar("QName", (QName,), QName.parse),
    **{
        name: Scalar(name, (kind,), kind, str, kind.adapt)
        for name, kind in _TEMPORAL.items()
    },
}
